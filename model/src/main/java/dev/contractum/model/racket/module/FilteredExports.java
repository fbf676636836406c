package dev.contractum.model.racket.module;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Exports;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Other exports with a prefix on each name, and some names left out. */
record FilteredExports(Exports inner, String prefix, Set<Symbol> hidden) implements Exports {
  /** Filters each layer, so that built-in names keep their rank. */
  static Exports of(Exports exports, String prefix, Set<Symbol> hidden) {
    ExportTable table = new ExportTable();
    for (Exports layer : ExportTable.layers(exports)) {
      table.passOn(new FilteredExports(layer, prefix, hidden));
    }
    return table;
  }

  @Override
  public @Nullable Binding find(Symbol name) {
    if (!name.name().startsWith(prefix)) {
      return null;
    }
    Symbol original = prefix.isEmpty() ? name : Symbol.of(name.name().substring(prefix.length()));
    return hidden.contains(original) ? null : inner.find(original);
  }

  @Override
  public Collection<Symbol> names() {
    List<Symbol> names = new ArrayList<>();
    for (Symbol name : inner.names()) {
      if (!hidden.contains(name)) {
        names.add(prefix.isEmpty() ? name : Symbol.of(prefix + name.name()));
      }
    }
    return names;
  }

  @Override
  public boolean isBuiltIn() {
    return inner.isBuiltIn();
  }
}
