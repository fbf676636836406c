package dev.contractum.model.racket.special;

import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.racket.library.Exceptions;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.List;

/** The forms that do something around their bodies: handlers, parameters and escapes. */
final class DynamicExtents {
  private DynamicExtents() {}

  /** A thunk of the body, then the two expressions of each bracketed clause. */
  private static List<Expr> bodyAndClauses(Syntax form, Scope scope, String usage) {
    List<Syntax> parts = Shapes.operands(form, 2, usage);
    List<Expr> operands = new ArrayList<>();
    for (Syntax clause : Shapes.clause(form, parts.get(0), 0, Integer.MAX_VALUE, usage)) {
      operands.addAll(scope.expandAll(Shapes.clause(form, clause, 2, 2, usage)));
    }
    operands.add(0, Expr.thunk(scope.expandBody(form, Shapes.from(parts, 1))));
    return operands;
  }

  static Expr withHandlers(Syntax form, Scope scope) {
    Host host = scope.host();
    List<Expr> operands = bodyAndClauses(form, scope, "([predicate handler] ...) body ...+");
    return new Expr.Native(values -> handle(values, host), operands, form.span());
  }

  private static Object handle(Object[] values, Host host) {
    try {
      return ((Procedure) values[0]).call();
    } catch (ModelError error) {
      Object raised = Exceptions.toValue(error, host);
      for (int i = 1; i < values.length; i += 2) {
        if (!Boolean.FALSE.equals(Applicable.procedure(values[i]).call(raised))) {
          return Applicable.procedure(values[i + 1]).call(raised);
        }
      }
      throw error;
    }
  }

  static Expr parameterize(Syntax form, Scope scope) {
    List<Expr> operands = bodyAndClauses(form, scope, "([parameter value] ...) body ...+");
    return new Expr.Native(values -> withParameters(values, 1), operands, form.span());
  }

  private static Object withParameters(Object[] values, int index) {
    if (index == values.length) {
      return ((Procedure) values[0]).call();
    }
    if (values[index] instanceof Parameter parameter) {
      return parameter.with(values[index + 1], () -> withParameters(values, index + 2));
    }
    throw Call.violation("parameterize", "parameter?", values[index]);
  }

  static Syntax parameterizeInOrder(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, "([parameter value] ...) body ...+");
    Quasi quasi = new Quasi(form, scope);
    Syntax result = quasi.build("(let () $@0)", Shapes.from(parts, 1));
    List<Syntax> clauses = parts.get(0).items();
    for (int i = clauses.size() - 1; i >= 0; i--) {
      result = quasi.build("(parameterize ($0) $1)", clauses.get(i), result);
    }
    return result;
  }

  static Syntax letEscape(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, "name body ...+");
    return new Quasi(form, scope)
        .build("(call/ec (lambda ($0) $@1))", parts.get(0), Shapes.from(parts, 1));
  }

  static Expr begin0(Syntax form, Scope scope) {
    List<Expr> steps = scope.expandAll(Shapes.operands(form, 1, "result expression ..."));
    return new Expr.Native(values -> values[0], steps, form.span());
  }
}
