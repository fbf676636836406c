package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sorting, grouping and combining the elements of lists. */
final class ListArrangements {
  static final String NAMES =
      """
      racket/base 2 key cache-keys?: sort
      racket/list 1: shuffle permutations in-permutations
      racket/list 1-2: combinations in-combinations
      racket/list 0+: cartesian-product
      racket/list 2-3: group-by
      racket/list 2 before-first before-last after-last splice?: add-between
      """;

  private ListArrangements() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "sort" -> Lists.from(sort(a, a.items(0)));
      case "shuffle" -> {
        List<Object> items = a.items(0);
        Collections.shuffle(items, SystemProcedures.generator(a.host));
        yield Lists.from(items);
      }
      case "permutations", "in-permutations" -> Lists.from(permutations(a.items(0)));
      case "combinations", "in-combinations" ->
          Lists.from(a.given(1) ? choices(a.items(0), a.index(1)) : sublists(a.items(0)));
      case "cartesian-product" -> product(a);
      case "group-by" -> groups(a);
      case "add-between" -> addBetween(a);
      default -> throw a.unknown();
    };
  }

  /** A stable merge sort. Java's own refuses an order that is not strict, such as {@code <=}. */
  static List<Object> sort(Call a, List<Object> items) {
    Procedure less = a.procedure(1);
    List<Pair> keyed = new ArrayList<>();
    for (Object item : items) {
      keyed.add(new Pair(ListSearches.key(a, item), item));
    }
    List<Object> sorted = new ArrayList<>();
    for (Pair entry : mergeSort(keyed, less)) {
      sorted.add(entry.cdr);
    }
    return sorted;
  }

  private static List<Pair> mergeSort(List<Pair> items, Procedure less) {
    if (items.size() < 2) {
      return items;
    }
    Stopped.check();
    List<Pair> left = mergeSort(items.subList(0, items.size() / 2), less);
    List<Pair> right = mergeSort(items.subList(items.size() / 2, items.size()), less);
    List<Pair> merged = new ArrayList<>(items.size());
    int l = 0;
    int r = 0;
    while (l < left.size() && r < right.size()) {
      merged.add(
          Call.isTrue(less.call(right.get(r).car, left.get(l).car))
              ? right.get(r++)
              : left.get(l++));
    }
    merged.addAll(left.subList(l, left.size()));
    merged.addAll(right.subList(r, right.size()));
    return merged;
  }

  /** In Racket's order: the last element varies slowest, from the list's end to its start. */
  private static List<Object> permutations(List<Object> items) {
    Stopped.check();
    List<Object> all = new ArrayList<>();
    if (items.isEmpty()) {
      all.add(Constant.EMPTY);
    }
    for (int i = items.size() - 1; i >= 0; i--) {
      List<Object> others = new ArrayList<>(items);
      Object last = Lists.of(others.remove(i));
      for (Object front : permutations(others)) {
        all.add(Lists.from(Lists.toJava(front), last));
      }
    }
    return all;
  }

  /** Every sublist, as if counting in binary with the first element as the lowest digit. */
  private static List<Object> sublists(List<Object> items) {
    List<Object> all = new ArrayList<>(List.of(Constant.EMPTY));
    for (Object item : items) {
      for (Object chosen : List.copyOf(all)) {
        Stopped.check();
        all.add(Lists.from(Lists.toJava(chosen), Lists.of(item)));
      }
    }
    return all;
  }

  private static List<Object> choices(List<Object> items, int size) {
    Stopped.check();
    List<Object> all = new ArrayList<>(size == 0 ? List.of(Constant.EMPTY) : List.of());
    for (int i = 0; size > 0 && i <= items.size() - size; i++) {
      for (Object rest : choices(items.subList(i + 1, items.size()), size - 1)) {
        all.add(new Pair(items.get(i), rest));
      }
    }
    return all;
  }

  private static Object product(Call a) {
    List<Object> tuples = List.of(Constant.EMPTY);
    for (int i = a.count() - 1; i >= 0; i--) {
      List<Object> longer = new ArrayList<>();
      for (Object item : a.items(i)) {
        Stopped.check();
        for (Object tuple : tuples) {
          longer.add(new Pair(item, tuple));
        }
      }
      tuples = longer;
    }
    return Lists.from(tuples);
  }

  private static Object groups(Call a) {
    Map<Object, Integer> classes = new LinkedHashMap<>();
    List<Object> groups = new ArrayList<>();
    for (Object item : a.items(1)) {
      int group = ListSearches.classify(a, 2, a.procedure(0).call(item), classes);
      if (group == groups.size()) {
        groups.add(Constant.EMPTY);
      }
      groups.set(group, new Pair(item, groups.get(group)));
    }
    groups.replaceAll(Lists::reverse);
    return Lists.from(groups);
  }

  private static Object addBetween(Call a) {
    List<Object> items = a.items(0);
    List<Object> result = a.option("before-first", Constant.EMPTY).items(0);
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        Object gap = i == items.size() - 1 ? a.keyword("before-last", a.get(1)) : a.get(1);
        result.addAll(a.flag("splice?", false) ? a.with(gap).items(0) : List.of(gap));
      }
      result.add(items.get(i));
    }
    return Lists.from(result, a.option("after-last", Constant.EMPTY).list(0));
  }
}
