package dev.contractum.model.racket.macro;

import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;

/** A variable of a syntax pattern. Its value is syntax in as many levels of list as its depth. */
record PatternVariable(Variable holder, int depth) implements Binding {
  @Override
  public Expr reference(Syntax identifier, Scope scope) {
    throw identifier.error(
        identifier.symbol() + ": pattern variable cannot be used outside of a template");
  }
}
