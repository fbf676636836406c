package dev.contractum.model.racket.special;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;

/** {@code if} and the forms built on it. */
final class Conditionals {
  private Conditionals() {}

  static Expr ifForm(Syntax form, Scope scope) {
    if (Lists.length(form.datum()) == 3) {
      throw form.error("if: missing an \"else\" expression")
          .withHint("use when for an if with one branch");
    }
    List<Expr> parts = scope.expandAll(Shapes.operands(form, 3, 3, "test then else"));
    return new Expr.If(parts.get(0), parts.get(1), parts.get(2));
  }

  static Expr when(Syntax form, Scope scope, boolean wanted) {
    List<Syntax> parts = Shapes.operands(form, 2, "test body ...+");
    Expr test = scope.expand(parts.get(0));
    Expr body = scope.expandBody(form, Shapes.from(parts, 1));
    return wanted ? new Expr.If(test, body, Expr.VOID) : new Expr.If(test, Expr.VOID, body);
  }

  /** {@code and} if the empty form is true, else {@code or}. */
  static Expr connective(Syntax form, Scope scope, boolean empty) {
    List<Expr> parts = scope.expandAll(Shapes.operands(form, 0, "expression ..."));
    if (parts.isEmpty()) {
      return new Expr.Literal(empty);
    }
    Expr result = parts.get(parts.size() - 1);
    for (int i = parts.size() - 2; i >= 0; i--) {
      result =
          empty ? new Expr.If(parts.get(i), result, Expr.FALSE) : new Expr.Or(parts.get(i), result);
    }
    return result;
  }

  static Expr cond(Syntax form, Scope scope) {
    return cond(form, Shapes.operands(form, 0, "[test body ...] ..."), scope);
  }

  private static Expr cond(Syntax form, List<Syntax> clauses, Scope scope) {
    if (clauses.isEmpty()) {
      return Expr.VOID;
    }
    Syntax clause = clauses.get(0);
    List<Syntax> parts = Shapes.clause(form, clause, 1, Integer.MAX_VALUE, "[test body ...] ...");
    if (scope.means(parts.get(0), "else")) {
      return elseClause(form, clauses, scope);
    }
    Expr test = scope.expand(parts.get(0));
    if (parts.size() == 1) {
      return new Expr.Or(test, cond(form, Shapes.from(clauses, 1), scope));
    }
    if (parts.size() == 3 && scope.means(parts.get(1), "=>")) {
      Variable value = Variable.local("value");
      Expr call = Expr.call(scope.expand(parts.get(2)), clause.span(), Expr.ref(value));
      return Expr.let(
          value,
          test,
          new Expr.If(Expr.ref(value), call, cond(form, Shapes.from(clauses, 1), scope)));
    }
    Expr body = scope.expandBody(form, Shapes.from(parts, 1));
    return new Expr.If(test, body, cond(form, Shapes.from(clauses, 1), scope));
  }

  private static Expr elseClause(Syntax form, List<Syntax> clauses, Scope scope) {
    if (clauses.size() > 1) {
      throw clauses.get(0).error(Shapes.nameOf(form) + ": bad syntax (`else' clause must be last)");
    }
    return scope.expandBody(form, Shapes.from(clauses.get(0).items(), 1));
  }

  static Expr caseForm(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 1, "value [(datum ...) body ...+] ...");
    Variable key = Variable.local("key");
    return Expr.let(
        key, scope.expand(parts.get(0)), cases(form, key, Shapes.from(parts, 1), scope));
  }

  private static Expr cases(Syntax form, Variable key, List<Syntax> clauses, Scope scope) {
    if (clauses.isEmpty()) {
      return Expr.VOID;
    }
    List<Syntax> parts =
        Shapes.clause(
            form, clauses.get(0), 2, Integer.MAX_VALUE, "value [(datum ...) body ...+] ...");
    if (scope.means(parts.get(0), "else")) {
      return elseClause(form, clauses, scope);
    }
    List<Object> data = new ArrayList<>();
    for (Syntax datum : parts.get(0).items()) {
      data.add(datum.toDatum());
    }
    return new Expr.If(
        Expr.invoke(values -> data.contains(values[0]), null, Expr.ref(key)),
        scope.expandBody(form, Shapes.from(parts, 1)),
        cases(form, key, Shapes.from(clauses, 1), scope));
  }
}
