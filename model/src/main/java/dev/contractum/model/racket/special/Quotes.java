package dev.contractum.model.racket.special;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.reader.Syntax;
import org.jspecify.annotations.Nullable;

/** {@code quote} and {@code quasiquote}. */
final class Quotes {
  private Quotes() {}

  static Expr quote(Syntax form) {
    return new Expr.Literal(Shapes.operands(form, 1, 1, "datum").get(0).toDatum());
  }

  static Expr quasiquote(Syntax form, Scope scope) {
    return template(Shapes.operands(form, 1, 1, "datum").get(0).datum(), 0, scope);
  }

  /** The operand of {@code (name operand)}, or null if the datum is anything else. */
  private static @Nullable Syntax operandOf(Object datum, String name, Scope scope) {
    return datum instanceof Pair pair
            && pair.cdr instanceof Pair second
            && second.cdr == Constant.EMPTY
            && scope.means((Syntax) pair.car, name)
        ? (Syntax) second.car
        : null;
  }

  private static Expr template(Object datum, int depth, Scope scope) {
    if (datum instanceof Syntax syntax) {
      return template(syntax.datum(), depth, scope);
    }
    if (datum instanceof Vec vector) {
      Expr items = template(Lists.of(vector.items), depth, scope);
      return Expr.invoke(values -> new Vec(Lists.toJava(values[0]).toArray()), null, items);
    }
    if (!(datum instanceof Pair pair)) {
      return new Expr.Literal(datum);
    }
    Syntax head = (Syntax) pair.car;
    Syntax unquoted = operandOf(pair, "unquote", scope);
    if (unquoted != null && depth == 0) {
      return scope.expand(unquoted);
    }
    Syntax spliced = depth == 0 ? operandOf(head.datum(), "unquote-splicing", scope) : null;
    if (spliced != null) {
      Expr items = scope.expand(spliced);
      return pair.cdr == Constant.EMPTY
          ? items
          : Expr.invoke(Quotes::splice, spliced.span(), items, template(pair.cdr, 0, scope));
    }
    int restDepth = depth;
    if (unquoted != null || (depth > 0 && operandOf(pair, "unquote-splicing", scope) != null)) {
      restDepth--;
    } else if (operandOf(pair, "quasiquote", scope) != null) {
      restDepth++;
    }
    Expr car = template(head, depth, scope);
    Expr cdr = template(pair.cdr, restDepth, scope);
    if (car instanceof Expr.Literal first && cdr instanceof Expr.Literal rest) {
      return new Expr.Literal(new Pair(first.value(), rest.value()));
    }
    return Expr.invoke(values -> new Pair(values[0], values[1]), null, car, cdr);
  }

  private static Object splice(Object[] values) {
    if (!Lists.isList(values[0])) {
      throw Call.violation("unquote-splicing", "list?", values[0]);
    }
    return Lists.from(Lists.toJava(values[0]), values[1]);
  }
}
