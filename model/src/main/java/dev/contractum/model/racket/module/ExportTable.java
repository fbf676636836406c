package dev.contractum.model.racket.module;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Exports;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names with their bindings, and whole sets of exports passed on without listing them. */
final class ExportTable implements Exports {
  private final Map<Symbol, Binding> listed = new LinkedHashMap<>();
  private final List<Exports> passedOn = new ArrayList<>();

  void put(Symbol name, Binding binding) {
    listed.put(name, binding);
  }

  void passOn(Exports exports) {
    passedOn.add(exports);
  }

  /** The parts of this table, so that an importer can rank built-in names below a model's own. */
  static List<Exports> layers(Exports exports) {
    if (!(exports instanceof ExportTable table) || table.passedOn.isEmpty()) {
      return List.of(exports);
    }
    List<Exports> layers = new ArrayList<>();
    for (Exports other : table.passedOn) {
      layers.addAll(layers(other));
    }
    ExportTable own = new ExportTable();
    own.listed.putAll(table.listed);
    layers.add(own);
    return layers;
  }

  @Override
  public @Nullable Binding find(Symbol name) {
    Binding binding = listed.get(name);
    for (int i = passedOn.size() - 1; binding == null && i >= 0; i--) {
      binding = passedOn.get(i).find(name);
    }
    return binding;
  }

  @Override
  public Collection<Symbol> names() {
    Set<Symbol> names = new LinkedHashSet<>(listed.keySet());
    for (Exports other : passedOn) {
      names.addAll(other.names());
    }
    return names;
  }

  @Override
  public boolean isBuiltIn() {
    return false;
  }
}
