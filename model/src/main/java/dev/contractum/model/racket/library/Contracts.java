package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Box;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Regexp;
import dev.contractum.model.datum.ValueSet;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.reader.Syntax;
import java.util.Arrays;
import java.util.List;

/**
 * Contracts as values. A flat contract is a predicate that a model may apply. No contract is
 * checked at a module's border or on a definition.
 */
final class Contracts {
  static final String NAMES =
      """
      racket/contract value: any/c none/c natural-number/c false/c predicate/c printable/c
      racket/contract 0+: or/c first-or/c and/c list/c one-of/c symbols
      racket/contract 0+ immutable flat?: vector/c
      racket/contract 1: not/c listof non-empty-listof =/c </c >/c <=/c >=/c flat-contract
      racket/contract 1: flat-contract-predicate contract? flat-contract? string-len/c
      racket/contract 1 immutable flat?: vectorof box/c
      racket/contract 2: cons/c between/c real-in integer-in
      racket/contract 2 immutable flat?: hash/c
      racket/contract 2-3: flat-named-contract
      racket/contract 1-2: parameter/c promise/c syntax/c
      racket/set 1 cmp kind: set/c
      """;

  private Contracts() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "false/c" -> false;
      case "contract?", "flat-contract?" ->
          !(a.get(0) instanceof Pair || a.get(0) instanceof Vec || a.get(0) == Constant.VOID);
      default -> Primitive.of1(a.name, value -> accepts(a, value));
    };
  }

  private static boolean meets(Call a, Object contract, Object value) {
    if (contract instanceof Regexp) {
      return value instanceof String
          && Call.isTrue(Procedures.named("regexp-match?", a.host).call(contract, value));
    }
    return Applicable.is(contract)
        ? Call.isTrue(Applicable.procedure(contract).call(value))
        : contract.equals(value);
  }

  private static boolean all(Call a, int contract, List<Object> values) {
    return values.stream().allMatch(value -> meets(a, a.get(contract), value));
  }

  private static boolean each(Call a, List<Object> values) {
    boolean holds = values.size() == a.count();
    for (int i = 0; holds && i < a.count(); i++) {
      holds = meets(a, a.get(i), values.get(i));
    }
    return holds;
  }

  private static boolean within(Call a, Object value) {
    return NumberProcedures.ordered(
        a.with(a.given(0) ? a.get(0) : value, value, a.given(1) ? a.get(1) : value), "<=");
  }

  private static boolean accepts(Call a, Object value) {
    return switch (a.name) {
      case "any/c", "printable/c" -> true;
      case "none/c" -> false;
      case "natural-number/c" -> Numbers.isNatural(value);
      case "predicate/c" -> Applicable.is(value);
      case "or/c", "first-or/c", "one-of/c", "symbols" ->
          a.from(0).stream().anyMatch(contract -> meets(a, contract, value));
      case "and/c", "flat-contract", "flat-contract-predicate" ->
          a.from(0).stream().allMatch(contract -> meets(a, contract, value));
      case "flat-named-contract" -> meets(a, a.get(1), value);
      case "not/c" -> !meets(a, a.get(0), value);
      case "listof" -> Lists.isList(value) && all(a, 0, Lists.toJava(value));
      case "non-empty-listof" -> Lists.length(value) > 0 && all(a, 0, Lists.toJava(value));
      case "list/c" -> Lists.isList(value) && each(a, Lists.toJava(value));
      case "cons/c" -> value instanceof Pair pair && each(a, List.of(pair.car, pair.cdr));
      case "vectorof" -> value instanceof Vec vector && all(a, 0, Arrays.asList(vector.items));
      case "vector/c" -> value instanceof Vec vector && each(a, Arrays.asList(vector.items));
      case "box/c" -> value instanceof Box box && meets(a, a.get(0), box.value);
      case "set/c" -> value instanceof ValueSet set && all(a, 0, set.table.keys());
      case "hash/c" ->
          value instanceof HashTable table
              && table.entries().stream().allMatch(entry -> each(a, List.of(entry.car, entry.cdr)));
      case "=/c", "</c", ">/c", "<=/c", ">=/c" ->
          Numbers.isNumber(value) && NumberProcedures.ordered(a.with(value, a.get(0)), a.name);
      case "between/c", "real-in" -> Numbers.isNumber(value) && within(a, value);
      case "integer-in" -> Numbers.isExactInteger(value) && within(a, value);
      case "string-len/c" ->
          value instanceof String text && StringProcedures.length(text) < a.inexact(0);
      case "parameter/c" -> value instanceof Parameter;
      case "promise/c" -> value instanceof Promise;
      case "syntax/c" -> value instanceof Syntax;
      default -> throw a.unknown();
    };
  }
}
