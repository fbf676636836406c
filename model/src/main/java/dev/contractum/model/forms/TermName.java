package dev.contractum.model.forms;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Span;
import org.jspecify.annotations.Nullable;

/** What a name means that stands for a term inside {@code term}. */
public sealed interface TermName extends Binding {
  /** The number of ellipses that it is bound under. */
  int depth();

  Expr value(@Nullable Span use);

  @Override
  default Expr reference(Syntax identifier, Scope scope) {
    String name = identifier.symbol().name();
    throw identifier
        .error(name + ": a term's name cannot be used outside of a term")
        .withHint("write (term " + (depth() == 0 ? name : "(" + name + " ...)") + ")");
  }

  /** A term in a variable of the program, as {@code redex-let} and {@code define-term} bind. */
  record Stored(Variable variable, int depth) implements TermName {
    @Override
    public Expr value(@Nullable Span use) {
      return new Expr.Ref(variable, use);
    }
  }

  /** A variable of a clause. An escape of that clause gets its value as an argument. */
  record Matched(Symbol name, int depth, Links owner) implements TermName {
    @Override
    public Expr value(@Nullable Span use) {
      return new Expr.Ref(owner.parameterFor(name), use);
    }
  }
}
