package dev.contractum.model.forms;

import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.Clauses;
import java.util.List;
import java.util.function.Function;

/**
 * The clauses of a definition call it through a parameter, so that an extension can inherit them
 * and make those calls reach itself.
 */
final class Recursion {
  final Links links = Links.delayed();
  final Scope scope;
  private final Variable self;

  /** The meaning is that of the definition's name, given the variable that holds it. */
  Recursion(Syntax name, Function<Variable, FunctionName> meaning, Scope outer) {
    self = Variable.local(name.symbol().name());
    scope = outer.child();
    scope.bind(name, meaning.apply(self));
  }

  /** An expression for the {@link Clauses}. Ask once, when all links have been added. */
  Expr clauses(List<Clause> clauses) {
    return Expr.invoke(
        values ->
            new Clauses(
                clauses, callee -> ((List<?>) ((Procedure) values[0]).call(callee)).toArray()),
        null,
        Expr.lambda("links", List.of(self), new Expr.Native(List::of, links.operands(), null)));
  }
}
