package dev.contractum.model.racket.module;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Exports;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the specifications of a {@code require} and imports what they name. */
final class Requires {
  private static final String USAGE = "module ...";

  /** Exports on their way in, with the module path that they came from. */
  private record Imported(Syntax path, Exports exports, boolean known) {}

  private final ModuleBody body;

  Requires(ModuleBody body) {
    this.body = body;
  }

  void require(Syntax form) {
    for (Imported imported : readAll(Shapes.operands(form, 0, USAGE), false)) {
      body.importAll(imported.path(), imported.exports());
    }
  }

  private List<Imported> readAll(List<Syntax> specifications, boolean forSyntax) {
    List<Imported> all = new ArrayList<>();
    for (Syntax specification : specifications) {
      all.addAll(read(specification, forSyntax));
    }
    return all;
  }

  private List<Imported> read(Syntax spec, boolean forSyntax) {
    String kind = spec.datum() instanceof Pair ? Shapes.nameOf(spec) : "";
    return switch (kind) {
      case "combine-in", "for-template" -> readAll(Shapes.operands(spec, 0, USAGE), forSyntax);
      case "for-syntax" -> readAll(Shapes.operands(spec, 0, USAGE), true);
      case "for-meta" -> readAll(Shapes.from(Shapes.operands(spec, 1, "level " + USAGE), 1), true);
      case "for-label" -> List.of();
      case "prefix-in" -> {
        List<Syntax> parts = Shapes.operands(spec, 2, 2, "prefix module");
        List<Imported> prefixed = new ArrayList<>();
        for (Imported inner : read(parts.get(1), forSyntax)) {
          prefixed.add(
              new Imported(
                  inner.path(),
                  FilteredExports.of(inner.exports(), parts.get(0).symbol().name(), Set.of()),
                  inner.known()));
        }
        yield prefixed;
      }
      case "only-in", "except-in", "rename-in" -> {
        List<Syntax> parts = Shapes.operands(spec, 1, "module name ...");
        yield select(spec, read(parts.get(0), forSyntax), Shapes.from(parts, 1));
      }
      default -> List.of(open(spec, forSyntax));
    };
  }

  private Imported open(Syntax path, boolean forSyntax) {
    Modules.Target target = body.modules().resolve(path, body.module());
    CompiledModule module = target.module();
    if (module != null && forSyntax) {
      module.instantiate();
    } else if (module != null) {
      body.module().dependOn(module);
    }
    return new Imported(path, target.exports(), target.known() && module != null);
  }

  /** Handles {@code only-in}, {@code except-in} and {@code rename-in}. */
  private List<Imported> select(Syntax spec, List<Imported> sources, List<Syntax> clauses) {
    List<Imported> selected = new ArrayList<>();
    for (Imported source : sources) {
      ExportTable table = new ExportTable();
      Set<Symbol> named = new HashSet<>();
      for (Syntax clause : clauses) {
        List<Syntax> names =
            clause.isIdentifier()
                ? List.of(clause, clause)
                : Shapes.clause(spec, clause, 2, 2, "module [old new] ...");
        Symbol original = names.get(0).symbol();
        named.add(original);
        Binding binding = source.exports().find(original);
        // A name that one of our libraries lacks is only an error if it is used.
        if (binding == null && source.known() && sources.size() == 1) {
          throw clause.error(
              Shapes.nameOf(spec)
                  + ": identifier `"
                  + original
                  + "' not included in nested require spec");
        }
        if (binding != null && !spec.startsWith("except-in")) {
          table.put(names.get(1).symbol(), binding);
        }
      }
      if (!spec.startsWith("only-in")) {
        table.passOn(FilteredExports.of(source.exports(), "", named));
      }
      selected.add(new Imported(source.path(), table, source.known()));
    }
    return selected;
  }
}
