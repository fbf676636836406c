package dev.contractum.model.racket.module;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.eval.Evaluator;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.nio.file.Path;

/** A top level for {@code eval}, where a name may be defined again. */
public final class Namespace {
  private final Modules modules;
  private final CompiledModule module;

  /** A namespace that sees a module's names. */
  public Namespace(Modules modules, CompiledModule seen) {
    this.modules = modules;
    module = new CompiledModule(seen.folder(), Scope.module(modules.expander(), seen.scope()));
  }

  /** A namespace that has the names of {@code racket}. */
  Namespace(Modules modules) {
    this(modules, new CompiledModule(Path.of("").toAbsolutePath(), modules.expander().builtIns()));
  }

  /** A namespace that sees the names of the module at a path, which is run first. */
  Namespace inModule(Object path) {
    CompiledModule found = modules.resolve(Syntax.wrap(path, null, null), module).module();
    if (found == null) {
      return this;
    }
    found.instantiate();
    return new Namespace(modules, found);
  }

  /** The value of the last expression in the form. */
  public Object eval(Syntax form) {
    CompiledModule run = new CompiledModule(module.folder(), module.scope());
    Body body =
        new ModuleBody(modules, run) {
          @Override
          public void define(Syntax identifier, Binding binding) {
            scope().bind(identifier, binding);
          }

          @Override
          protected Expr statement(Expr expression, Syntax form) {
            return expression;
          }
        };
    body.declare(form);
    run.instantiate();
    Object result = Constant.VOID;
    for (Expr step : body.finish()) {
      result = Evaluator.evaluate(step);
    }
    return result;
  }

  /** Runs a module and gives its export of that name, or void if the name is not a symbol. */
  Object dynamicRequire(Object path, Object name) {
    Modules.Target target = modules.resolve(Syntax.wrap(path, null, null), module);
    if (target.module() != null) {
      target.module().instantiate();
    }
    if (!(name instanceof Symbol symbol)) {
      return Constant.VOID;
    }
    Binding binding = target.exports().find(symbol);
    if (binding == null) {
      throw new ModelError(
          ModelError.FAIL, "dynamic-require: name is not provided\n  name: '" + symbol);
    }
    return Evaluator.evaluate(binding.reference(new Syntax(symbol, null, null), module.scope()));
  }

  @Override
  public String toString() {
    return "#<namespace>";
  }
}
