package dev.contractum.model.racket.special;

import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Assignable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Definer;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;

/** {@code define}, {@code define-values}, {@code begin} and assignment. */
public final class Definitions {
  private Definitions() {}

  /** {@code begin}: its forms are spliced into a body, and run in order in an expression. */
  static final class Begin implements Definer, Form {
    @Override
    public void declare(Syntax form, Body body) {
      body.declareAll(Shapes.operands(form, 0, "form ..."));
    }

    @Override
    public Expr expand(Syntax form, Scope scope) {
      return new Expr.Block(scope.expandAll(Shapes.operands(form, 1, "expression ...+")));
    }
  }

  static void define(Syntax form, Body body) {
    List<Syntax> parts = Shapes.operands(form, 2, "name value");
    define(form, parts.get(0), Shapes.from(parts, 1), body);
  }

  /** The contract is accepted and not checked. */
  static void defineWithContract(Syntax form, Body body) {
    List<Syntax> parts = Shapes.operands(form, 3, "name contract value");
    define(form, parts.get(0), Shapes.from(parts, 2), body);
  }

  private static void define(Syntax form, Syntax header, List<Syntax> rest, Body body) {
    checkValueCount(form, header, rest);
    Variable variable = body.defineVariable(Lambdas.nameIn(header));
    body.initialise(List.of(variable), form, () -> value(form, header, rest, body.scope()));
  }

  private static void checkValueCount(Syntax form, Syntax header, List<Syntax> rest) {
    if (header.isIdentifier() && rest.size() > 1) {
      throw rest.get(1)
          .error(Shapes.nameOf(form) + ": bad syntax (multiple expressions after identifier)");
    }
  }

  /** The value of a definition, whose header is a name or looks like a call. */
  public static Expr value(Syntax form, Syntax header, List<Syntax> rest, Scope scope) {
    checkValueCount(form, header, rest);
    return header.isIdentifier()
        ? scope.expand(rest.get(0))
        : Lambdas.forHeader(form, header, scope, inner -> inner.expandBody(form, rest));
  }

  static void defineValues(Syntax form, Body body) {
    List<Syntax> parts = Shapes.operands(form, 2, 2, "(name ...) values");
    List<Variable> variables = new ArrayList<>();
    for (Syntax name : parts.get(0).items()) {
      variables.add(body.defineVariable(name));
    }
    body.initialise(variables, form, () -> body.scope().expand(parts.get(1)));
  }

  static Expr set(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, 2, "name value");
    Syntax rewritten =
        scope.resolve(parts.get(0)) instanceof Assignable macro
            ? macro.rewriteAssignment(form, scope)
            : null;
    return rewritten != null
        ? scope.expand(rewritten)
        : assignment(parts.get(0), scope.expand(parts.get(1)), scope);
  }

  static Expr setValues(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, 2, "(name ...) values");
    List<Variable> received = new ArrayList<>();
    List<Expr> assignments = new ArrayList<>();
    for (Syntax name : parts.get(0).items()) {
      Variable value = Variable.local(name.symbol().name());
      received.add(value);
      assignments.add(assignment(name, Expr.ref(value), scope));
    }
    return new Expr.Let(
        received, scope.expand(parts.get(1)), new Expr.Block(assignments), form.span());
  }

  private static Expr assignment(Syntax name, Expr value, Scope scope) {
    String spelling = name.symbol().name();
    Binding binding = scope.resolve(name);
    if (binding == null) {
      return scope.expander().unbound(name, scope);
    }
    if (binding instanceof Binding.Var target) {
      return new Expr.Assign(target.variable(), value);
    }
    throw name.error("set!: cannot mutate " + spelling + ", which is not a variable of the model");
  }
}
