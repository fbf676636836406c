package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Values;
import dev.contractum.model.source.ModelError;
import java.util.List;

/** Prefixes and suffixes of lists. */
final class ListSlices {
  static final String NAMES =
      """
      racket/list 2: take drop split-at take-right drop-right split-at-right takef dropf splitf-at
      racket/list 2: takef-right dropf-right splitf-at-right
      racket/list 2-3: list-prefix? take-common-prefix drop-common-prefix split-common-prefix
      """;

  private ListSlices() {}

  static Object run(Call a) {
    if (a.name.equals("drop")) {
      return drop(a);
    }
    List<Object> items = Lists.toJava(a.get(0));
    if (a.name.contains("prefix")) {
      return commonPrefix(a, items);
    }
    boolean fromRight = a.name.endsWith("-right");
    int count = a.name.indexOf('f') >= 0 ? satisfying(a, items, fromRight) : a.index(1);
    if (count > items.size()) {
      throw tooShort(a);
    }
    int cut = fromRight ? items.size() - count : count;
    if (a.name.startsWith("split")) {
      return Values.of(Lists.from(items.subList(0, cut)), PairProcedures.tail(a, cut));
    }
    return a.name.startsWith("take") == fromRight
        ? PairProcedures.tail(a, cut)
        : Lists.from(items.subList(0, cut));
  }

  private static ModelError tooShort(Call a) {
    return a.wrong(0, "a list with at least " + a.get(1) + " elements");
  }

  private static Object drop(Call a) {
    Object rest = a.get(0);
    for (int i = a.index(1); i > 0; i--) {
      if (!(rest instanceof Pair pair)) {
        throw tooShort(a);
      }
      rest = pair.cdr;
    }
    return rest;
  }

  private static int satisfying(Call a, List<Object> items, boolean fromRight) {
    int count = 0;
    while (count < items.size()
        && a.holds(1, items.get(fromRight ? items.size() - 1 - count : count))) {
      count++;
    }
    return count;
  }

  private static Object commonPrefix(Call a, List<Object> items) {
    List<Object> others = Lists.toJava(a.get(1));
    int count = 0;
    while (count < items.size()
        && count < others.size()
        && a.same(2, items.get(count), others.get(count))) {
      count++;
    }
    Object prefix = Lists.from(items.subList(0, count));
    Object rest = PairProcedures.tail(a, count);
    Object otherRest = Lists.from(others.subList(count, others.size()));
    return switch (a.name) {
      case "list-prefix?" -> count == items.size();
      case "take-common-prefix" -> prefix;
      case "drop-common-prefix" -> Values.of(rest, otherRest);
      default -> Values.of(prefix, rest, otherRest);
    };
  }
}
