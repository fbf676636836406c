package dev.contractum.model.racket.derived;

import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;

/** {@code syntax/macro-testing}: an error of expansion becomes one that a test can catch. */
public final class MacroTesting extends ListedLibrary {
  public MacroTesting() {
    super("convert-compile-time-error convert-syntax-error");
  }

  @Override
  protected Object make(String name, Host host) {
    return (Form) MacroTesting::defer;
  }

  private static Expr defer(Syntax form, Scope scope) {
    Syntax expression = Shapes.operands(form, 1, 1, "expression").get(0);
    try {
      return scope.expand(expression);
    } catch (ModelError e) {
      return Expr.fail(e);
    }
  }
}
