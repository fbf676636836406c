package dev.contractum.model.racket.expand;

import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.reader.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * What an identifier means. Besides variables there are {@link Form}s, {@link Macro}s and {@link
 * Definer}s, and any class may implement this to be found again by {@link Scope#resolve}.
 */
public interface Binding {
  /** The identifier as an expression. It is also what a call applies, unless this is a form. */
  default Expr reference(Syntax identifier, Scope scope) {
    throw identifier.error(identifier.symbol().name() + ": bad syntax");
  }

  /** The variable that holds what this name stands for at run time, if there is one. */
  default @Nullable Variable variable() {
    return null;
  }

  /** A variable of the program. */
  record Var(Variable variable) implements Binding {
    @Override
    public Expr reference(Syntax identifier, Scope scope) {
      return new Expr.Ref(variable, identifier.span());
    }
  }

  /** A value known at expansion time, as a built-in procedure is. */
  record Known(Object value) implements Binding {
    @Override
    public Expr reference(Syntax identifier, Scope scope) {
      return new Expr.Literal(value);
    }
  }

  /** A word such as {@code else} that means something only inside another form. */
  record Auxiliary(String name) implements Binding {
    @Override
    public Expr reference(Syntax identifier, Scope scope) {
      throw identifier.error(name + ": not allowed as an expression");
    }
  }
}
