package dev.contractum.model.racket.module;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Exports;
import dev.contractum.model.racket.expand.Mark;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.special.Lambdas;
import dev.contractum.model.racket.special.StructInfo;
import dev.contractum.model.reader.Syntax;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the specifications of a {@code provide}, once the module's every name is known. */
final class Provides {
  private static final String USAGE = "name ...";

  private final ModuleBody body;
  private final Scope scope;

  Provides(ModuleBody body) {
    this.body = body;
    this.scope = body.scope();
  }

  Exports exportsOf(Syntax spec) {
    ExportTable table = new ExportTable();
    if (spec.isIdentifier()) {
      export(table, spec, spec);
      return table;
    }
    List<Syntax> parts = Shapes.operands(spec, 0, USAGE);
    switch (Shapes.nameOf(spec)) {
      case "all-defined-out" -> allDefined(table, spec);
      case "all-from-out" -> parts.forEach(path -> table.passOn(importsFrom(path)));
      case "combine-out", "protect-out", "for-syntax" ->
          parts.forEach(part -> table.passOn(exportsOf(part)));
      case "for-label" -> {}
      case "rename-out" -> {
        for (Syntax clause : parts) {
          List<Syntax> names = Shapes.clause(spec, clause, 2, 2, "[name exported-name] ...");
          export(table, names.get(0), names.get(1));
        }
      }
      case "prefix-out" -> {
        Shapes.operands(spec, 2, 2, "prefix name");
        return FilteredExports.of(exportsOf(parts.get(1)), parts.get(0).symbol().name(), Set.of());
      }
      case "except-out" -> {
        Set<Symbol> hidden = new HashSet<>();
        Shapes.from(Shapes.operands(spec, 1, USAGE), 1)
            .forEach(part -> hidden.addAll(exportsOf(part).names()));
        return FilteredExports.of(exportsOf(parts.get(0)), "", hidden);
      }
      case "struct-out" -> struct(table, Shapes.operands(spec, 1, 1, "name").get(0));
      case "contract-out" -> withContracts(table, spec, parts);
      default ->
          scope
              .host()
              .warn(
                  spec.span(),
                  Shapes.nameOf(spec) + ": this kind of provide is not supported, and is ignored");
    }
    return table;
  }

  /** Only names with the form's own lexical context count, so a macro's helpers stay private. */
  private void allDefined(ExportTable table, Syntax spec) {
    for (Scope.Definition definition : scope.definitions()) {
      Syntax name = definition.identifier();
      if (Mark.key(name).equals(Mark.key(spec.derive(name.symbol())))) {
        table.put(name.symbol(), definition.binding());
      }
    }
  }

  private Exports importsFrom(Syntax path) {
    Exports imports = body.importsFrom(path);
    if (imports == null) {
      throw path.error("all-from-out: no corresponding require");
    }
    return imports;
  }

  private void struct(ExportTable table, Syntax name) {
    if (!(scope.resolve(name) instanceof StructInfo info)) {
      throw name.error("struct-out: identifier is not bound to struct type information");
    }
    for (Syntax identifier : info.identifiers()) {
      export(table, name.derive(identifier.symbol()), identifier);
    }
  }

  /** The contracts are accepted and not checked. */
  private void withContracts(ExportTable table, Syntax spec, List<Syntax> clauses) {
    for (Syntax clause : clauses) {
      List<Syntax> parts = Shapes.clause(spec, clause, 2, Integer.MAX_VALUE, "[name contract] ...");
      if (clause.startsWith("struct")) {
        struct(table, Lambdas.nameIn(parts.get(1)));
      } else if (clause.startsWith("rename") && parts.size() == 4) {
        export(table, parts.get(1), parts.get(2));
      } else {
        export(table, parts.get(0), parts.get(0));
      }
    }
  }

  private void export(ExportTable table, Syntax name, Syntax exportedName) {
    Binding binding = scope.resolve(name);
    if (binding == null) {
      scope.host().warn(name.span(), "provide: " + name.symbol() + " is not defined or imported");
    } else {
      table.put(exportedName.symbol(), binding);
    }
  }
}
