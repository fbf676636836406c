package dev.contractum.model.racket.expand;

import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.reader.Syntax;

/** An expression form written in Java. */
public interface Form extends Binding {
  /** Expands a use, which is the whole form with this one's name at its head. */
  Expr expand(Syntax form, Scope scope);
}
