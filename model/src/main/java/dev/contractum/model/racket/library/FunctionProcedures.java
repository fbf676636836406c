package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Regexp;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.StructType;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Procedures that make or describe procedures. */
final class FunctionProcedures {
  static final String NAMES =
      """
      racket/base 0+: compose compose1
      racket/base 1: procedure-arity object-name
      racket/base 2-3: procedure-arity-includes? procedure-rename
      racket/base 2: procedure-reduce-arity
      racket/base 4+: keyword-apply
      racket/base 1: make-keyword-procedure
      racket/base 1+: make-prefab-struct
      racket/base 1: prefab-struct-key
      racket/base value: arity-at-least arity-at-least? arity-at-least-value
      racket/function 1: identity const negate
      racket/function 0+: conjoin disjoin
      racket/function value: curry curryr
      """;

  private static final StructType AT_LEAST =
      new StructType("arity-at-least", null, 1, StructType.Visibility.TRANSPARENT, false);

  private FunctionProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "identity" -> a.get(0);
      case "const" ->
          Primitive.withAnyKeywords("const", 0, Procedure.MANY, (arguments, keywords) -> a.get(0));
      case "negate" -> then(a.procedure(0), "negated", result -> !Call.isTrue(result));
      case "compose", "compose1" -> compose(procedures(a));
      case "conjoin", "disjoin" -> connect(procedures(a), a.name.equals("conjoin"));
      case "curry", "curryr" ->
          Primitive.withAnyKeywords(
              a.name,
              1,
              Procedure.MANY,
              (given, keywords) ->
                  curry(
                      a.with(given).procedure(0),
                      a.with(given).from(1),
                      keywords,
                      a.name.equals("curryr"),
                      true));
      case "procedure-arity" -> arity(a.procedure(0));
      case "procedure-arity-includes?" -> a.procedure(0).accepts(a.index(1));
      case "procedure-rename" -> then(a.procedure(0), a.symbol(1).name(), result -> result);
      case "procedure-reduce-arity" ->
          a.get(1) instanceof Long
              ? Primitive.of(a.procedure(0).name(), a.index(1), a.index(1), a.procedure(0)::apply)
              : a.procedure(0);
      case "keyword-apply" -> keywordApply(a);
      case "make-keyword-procedure" -> withAnyKeywords(a.procedure(0));
      case "make-prefab-struct" -> Struct.prefab(a.symbol(0).name(), a.from(1).toArray());
      case "prefab-struct-key" ->
          a.get(0) instanceof Struct struct
                  && struct.type.visibility() == StructType.Visibility.PREFAB
              ? Symbol.of(struct.type.name())
              : false;
      case "object-name" -> name(a.get(0));
      case "arity-at-least" ->
          Primitive.of1(a.name, least -> new Struct(AT_LEAST, new Object[] {least}));
      case "arity-at-least?" -> Primitive.of1(a.name, AT_LEAST::isInstance);
      case "arity-at-least-value" -> Exceptions.accessor(a.name, AT_LEAST, 0);
      default -> throw a.unknown();
    };
  }

  private static Object keywordApply(Call a) {
    Map<String, Object> keywords = new TreeMap<>();
    for (Object[] row : ListTraversals.rows(a.with(a.get(0), a.get(1), a.get(2)), 1, true)) {
      keywords.put(a.with(row).as(0, Keyword.class, "keyword?").name(), row[1]);
    }
    Object positional = PairProcedures.spread(a.with(a.from(3).toArray()));
    return a.procedure(0).applyWithKeywords(keywords, a.with(positional).items(0).toArray());
  }

  private static Procedure withAnyKeywords(Procedure body) {
    return Primitive.withAnyKeywords(
        body.name(),
        0,
        Procedure.MANY,
        (arguments, keywords) -> {
          Map<String, Object> sorted = new TreeMap<>(keywords);
          List<Object> all = new ArrayList<>();
          all.add(Lists.from(sorted.keySet().stream().map(Keyword::new).toList()));
          all.add(Lists.of(sorted.values().toArray()));
          all.addAll(Arrays.asList(arguments));
          return body.apply(all.toArray());
        });
  }

  /** A procedure with another's arguments, whose keywords it passes on to it, and then a step. */
  private static Procedure then(Procedure first, String name, UnaryOperator<Object> step) {
    return Primitive.withAnyKeywords(
        name,
        first.minArity(),
        first.maxArity(),
        (arguments, keywords) -> step.apply(first.applyWithKeywords(keywords, arguments)));
  }

  private static List<Procedure> procedures(Call a) {
    List<Procedure> procedures = new ArrayList<>();
    for (int i = 0; i < a.count(); i++) {
      procedures.add(a.procedure(i));
    }
    return procedures;
  }

  private static Procedure compose(List<Procedure> stages) {
    if (stages.size() < 2) {
      return stages.isEmpty()
          ? Primitive.of("values", 0, Procedure.MANY, Values::of)
          : stages.get(0);
    }
    return then(
        stages.get(stages.size() - 1),
        "composed",
        innermost -> {
          Object result = innermost;
          for (int i = stages.size() - 2; i >= 0; i--) {
            result = stages.get(i).apply(Values.in(result));
          }
          return result;
        });
  }

  private static Procedure connect(List<Procedure> tests, boolean all) {
    return Primitive.of(
        all ? "conjoined" : "disjoined",
        0,
        Procedure.MANY,
        arguments -> {
          Object result = all;
          for (int i = 0; i < tests.size() && Call.isTrue(result) == all; i++) {
            result = tests.get(i).apply(arguments);
          }
          return result;
        });
  }

  /** The first step calls the procedure only if it could take no more arguments. */
  private static Object curry(
      Procedure procedure,
      List<Object> given,
      Map<String, Object> keywords,
      boolean fromRight,
      boolean first) {
    if (first
        ? given.size() >= Math.max(1, procedure.maxArity())
        : given.size() >= procedure.minArity()) {
      return procedure.applyWithKeywords(keywords, given.toArray());
    }
    return Primitive.withAnyKeywords(
        "curried:" + procedure.name(),
        0,
        Procedure.MANY,
        (more, moreKeywords) -> {
          Map<String, Object> allKeywords = new TreeMap<>(keywords);
          allKeywords.putAll(moreKeywords);
          List<Object> all = new ArrayList<>(given);
          all.addAll(fromRight ? 0 : all.size(), Arrays.asList(more));
          return curry(procedure, all, allKeywords, fromRight, first && given.isEmpty());
        });
  }

  private static Object arity(Procedure procedure) {
    if (procedure.maxArity() == Procedure.MANY) {
      return new Struct(AT_LEAST, new Object[] {(long) procedure.minArity()});
    }
    List<Long> counts = new ArrayList<>();
    for (int count = procedure.minArity(); count <= procedure.maxArity(); count++) {
      if (procedure.accepts(count)) {
        counts.add((long) count);
      }
    }
    return counts.size() == 1 ? counts.get(0) : Lists.from(counts);
  }

  private static Object name(Object value) {
    if (value instanceof Regexp regexp) {
      return regexp.source();
    }
    String name =
        value instanceof Procedure procedure
            ? procedure.name()
            : value instanceof Struct struct
                ? struct.type.name()
                : value instanceof StructType type ? type.name() : null;
    return name == null ? false : Symbol.of(name);
  }
}
