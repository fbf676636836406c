package dev.contractum.model.forms.check;

import dev.contractum.model.check.generate.RandomTerms;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keyword arguments of a form: first as syntax, and then with their values. */
record Options(String who, Map<String, Object> values) {
  /** The keywords that stand alone. */
  private static final Set<String> FLAGS = Set.of("ad-hoc", "in-order");

  /** The operands of a form that are keyword arguments, and the others. */
  static final class Written {
    final List<Syntax> plain = new ArrayList<>();
    private final Syntax form;
    private final Map<String, Expr> given = new LinkedHashMap<>();

    Written(Syntax form, List<Syntax> operands, Scope scope, String keywords) {
      this.form = form;
      List<String> allowed = List.of(keywords.split(" "));
      for (Iterator<Syntax> rest = operands.iterator(); rest.hasNext(); ) {
        Syntax operand = rest.next();
        if (!(operand.datum() instanceof Keyword keyword)) {
          plain.add(operand);
          continue;
        }
        String name = keyword.name();
        String who = Shapes.nameOf(form);
        if (!allowed.contains(name)) {
          throw operand
              .error(who + ": invalid keyword " + keyword)
              .withHint("here it takes #:" + String.join(", #:", allowed));
        }
        if (has(name) || !(FLAGS.contains(name) || rest.hasNext())) {
          throw operand.error(
              who
                  + (has(name)
                      ? ": repeated keyword "
                      : ": missing argument expression after keyword ")
                  + keyword);
        }
        given.put(name, FLAGS.contains(name) ? Expr.TRUE : scope.expand(rest.next()));
      }
    }

    boolean has(String keyword) {
      return given.containsKey(keyword);
    }

    /** An expression for the {@link Options}. */
    Expr value() {
      List<String> names = List.copyOf(given.keySet());
      String who = Shapes.nameOf(form);
      return new Expr.Native(
          values -> {
            Map<String, Object> byName = new HashMap<>();
            for (int i = 0; i < values.length; i++) {
              byName.put(names.get(i), values[i]);
            }
            return new Options(who, byName);
          },
          List.copyOf(given.values()),
          form.span());
    }
  }

  boolean has(String keyword) {
    return values.containsKey(keyword);
  }

  Object get(String keyword) {
    return values.getOrDefault(keyword, false);
  }

  boolean isTrue(String keyword, boolean otherwise) {
    return !Boolean.FALSE.equals(values.getOrDefault(keyword, otherwise));
  }

  long natural(String keyword, long otherwise) {
    return asNatural(who + ": #:" + keyword + " argument", values.getOrDefault(keyword, otherwise));
  }

  int retries() {
    return (int) Math.min(1 << 20, natural("retries", RandomTerms.DEFAULT_RETRIES));
  }

  @Nullable Procedure procedure(String keyword) {
    return has(keyword) ? function(who + ": #:" + keyword + " argument", get(keyword)) : null;
  }

  static Procedure function(String who, Object value) {
    if (!Applicable.is(value) || !Applicable.procedure(value).accepts(1)) {
      throw Call.violation(who, "(-> any/c any)", value);
    }
    return Applicable.procedure(value);
  }

  static long asNatural(String who, Object value) {
    if (!Numbers.isNatural(value)) {
      throw Call.violation(who, "natural number", value);
    }
    return value instanceof Long number ? number : Long.MAX_VALUE;
  }

  static int size(String who, Object value) {
    return (int) Math.min(1 << 20, asNatural(who, value));
  }

  static double probability(String who, Object value) {
    double chance = Numbers.isNumber(value) ? Numbers.toDouble(value) : -1;
    if (!(chance > 0 && chance <= 1)) {
      throw Call.violation(who, "(and/c (>/c 0) (<=/c 1))", value);
    }
    return chance;
  }
}
