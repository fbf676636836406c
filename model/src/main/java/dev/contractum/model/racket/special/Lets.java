package dev.contractum.model.racket.special;

import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;

/** The {@code let} family, {@code local} and {@code do}. */
final class Lets {
  private static final String USAGE = "([name value] ...) body ...+";

  /** Which of a form's names each of its values can see. */
  enum Order {
    PARALLEL,
    SEQUENTIAL,
    RECURSIVE
  }

  private Lets() {}

  static Expr let(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, USAGE);
    return parts.get(0).isIdentifier()
        ? named(form, scope)
        : bind(form, scope, Order.PARALLEL, false);
  }

  private static List<List<Syntax>> clauses(Syntax form, Syntax all) {
    List<List<Syntax>> clauses = new ArrayList<>();
    for (Syntax clause : Shapes.clause(form, all, 0, Integer.MAX_VALUE, USAGE)) {
      clauses.add(Shapes.clause(form, clause, 2, 2, USAGE));
    }
    return clauses;
  }

  /** With {@code many}, each clause binds a list of names, as in {@code let-values}. */
  static Expr bind(Syntax form, Scope scope, Order order, boolean many) {
    List<Syntax> parts = Shapes.operands(form, 2, USAGE);
    List<List<Syntax>> clauses = clauses(form, parts.get(0));
    List<List<Variable>> variables = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    Scope inner = scope.child();
    for (List<Syntax> clause : clauses) {
      if (order != Order.RECURSIVE) {
        values.add((order == Order.PARALLEL ? scope : inner).expand(clause.get(1)));
      }
      if (order == Order.SEQUENTIAL) {
        inner = inner.child();
      }
      List<Variable> bound = new ArrayList<>();
      for (Syntax name : many ? clause.get(0).items() : List.of(clause.get(0))) {
        bound.add(inner.defineLocal(name));
      }
      variables.add(bound);
    }
    if (order == Order.RECURSIVE) {
      List<Expr> steps = new ArrayList<>();
      for (int i = 0; i < clauses.size(); i++) {
        Syntax value = clauses.get(i).get(1);
        steps.add(new Expr.Define(variables.get(i), inner.expand(value), value.span()));
      }
      steps.add(inner.expandBody(form, Shapes.from(parts, 1)));
      return new Expr.Block(steps);
    }
    Expr result = inner.expandBody(form, Shapes.from(parts, 1));
    for (int i = clauses.size() - 1; i >= 0; i--) {
      result = new Expr.Let(variables.get(i), values.get(i), result, clauses.get(i).get(1).span());
    }
    return result;
  }

  private static Expr named(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 3, "name " + USAGE);
    Scope withName = scope.child();
    Variable name = withName.defineLocal(parts.get(0));
    Scope inner = withName.child();
    List<Variable> parameters = new ArrayList<>();
    List<Expr> initial = new ArrayList<>();
    for (List<Syntax> clause : clauses(form, parts.get(1))) {
      initial.add(scope.expand(clause.get(1)));
      parameters.add(inner.defineLocal(clause.get(0)));
    }
    Expr body = inner.expandBody(form, Shapes.from(parts, 2));
    return new Expr.Loop(name, Expr.lambda(name.name(), parameters, body), initial);
  }

  static Syntax local(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, "[definition ...] body ...+");
    return new Quasi(form, scope)
        .build("(let () $@0 (let () $@1))", parts.get(0).items(), Shapes.from(parts, 1));
  }

  static Syntax doLoop(Syntax form, Scope scope) {
    String usage = "([name first next] ...) (stop? result ...) step ...";
    List<Syntax> parts = Shapes.operands(form, 2, usage);
    Quasi quasi = new Quasi(form, scope);
    List<Syntax> bindings = new ArrayList<>();
    List<Syntax> next = new ArrayList<>();
    for (Syntax clause : parts.get(0).items()) {
      List<Syntax> items = Shapes.clause(form, clause, 2, 3, usage);
      bindings.add(quasi.build("($0 $1)", items.get(0), items.get(1)));
      next.add(items.get(items.size() == 3 ? 2 : 0));
    }
    List<Syntax> exit = Shapes.clause(form, parts.get(1), 1, Integer.MAX_VALUE, usage);
    return quasi.build(
        "(let loop $0 (if $1 (begin (void) $@2) (begin $@3 (loop $@4))))",
        bindings,
        exit.get(0),
        Shapes.from(exit, 1),
        Shapes.from(parts, 2),
        next);
  }
}
