package dev.contractum.model.racket.special;

import dev.contractum.model.datum.Box;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.reader.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code quote} and {@code quasiquote}. */
final class Quotes {
  private Quotes() {}

  static Expr quote(Syntax form) {
    return new Expr.Literal(Shapes.operands(form, 1, 1, "datum").get(0).toDatum());
  }

  static Expr quasiquote(Syntax form, Scope scope) {
    return template(Shapes.operands(form, 1, 1, "datum").get(0), form, 0, scope);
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

  private static Expr template(Object datum, Syntax place, int depth, Scope scope) {
    if (datum instanceof Syntax syntax) {
      return template(syntax.datum(), syntax, depth, scope);
    }
    if (datum instanceof Vec vector) {
      Expr items = template(Lists.of(vector.items), place, depth, scope);
      return Expr.invoke(values -> new Vec(Lists.toJava(values[0]).toArray()), null, items);
    }
    if (datum instanceof HashTable || datum instanceof Struct || datum instanceof Box) {
      return container(datum, place, depth, scope);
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
          : Expr.invoke(Quotes::splice, spliced.span(), items, template(pair.cdr, place, 0, scope));
    }
    int restDepth = depth;
    if (unquoted != null || (depth > 0 && operandOf(pair, "unquote-splicing", scope) != null)) {
      restDepth--;
    } else if (operandOf(pair, "quasiquote", scope) != null) {
      restDepth++;
    }
    Expr car = template(head, place, depth, scope);
    Expr cdr = template(pair.cdr, place, restDepth, scope);
    if (car instanceof Expr.Literal first && cdr instanceof Expr.Literal rest) {
      return new Expr.Literal(new Pair(first.value(), rest.value()));
    }
    return Expr.invoke(values -> new Pair(values[0], values[1]), null, car, cdr);
  }

  /** The reader keeps no syntax inside these, so their parts take the literal's own context. */
  private static Expr container(Object literal, Syntax place, int depth, Scope scope) {
    Object parts =
        literal instanceof HashTable table
            ? Lists.from(table.entries())
            : literal instanceof Struct struct
                ? Lists.of(struct.fields)
                : Lists.of(((Box) literal).value);
    return Expr.invoke(
        values -> refill(literal, Lists.toJava(values[0])),
        place.span(),
        template(place.derive(parts), place, depth, scope));
  }

  private static Object refill(Object literal, List<Object> parts) {
    if (literal instanceof HashTable original) {
      HashTable table = original.clear();
      for (Object entry : parts) {
        table = table.put(((Pair) entry).car, ((Pair) entry).cdr);
      }
      return table;
    }
    if (literal instanceof Struct struct) {
      return Struct.prefab(struct.type.name(), parts.toArray());
    }
    return new Box(parts.size() == 1 ? parts.get(0) : Lists.from(parts));
  }

  private static Object splice(Object[] values) {
    if (!Lists.isList(values[0])) {
      throw Call.violation("unquote-splicing", "list?", values[0]);
    }
    return Lists.from(Lists.toJava(values[0]), values[1]);
  }
}
