package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Values;
import dev.contractum.model.datum.Vec;
import java.util.Arrays;
import java.util.Collections;

/** Vectors. Every vector can be changed, even a literal. */
final class VectorProcedures {
  static final String NAMES =
      """
      racket/base 0+: vector vector-immutable
      racket/base 1: vector-length vector->list list->vector vector->immutable-vector
      racket/base 1-2: make-vector
      racket/base 2: vector-ref build-vector vector-fill!
      racket/base 3: vector-set!
      racket/base 1-3: vector->values
      racket/base 3-5: vector-copy!
      racket/vector 0+: vector-append
      racket/vector 1: vector-empty?
      racket/vector 1-3: vector-copy
      racket/vector 2+: vector-map vector-map! vector-count
      racket/vector 2: vector-filter vector-filter-not vector-take vector-drop vector-take-right
      racket/vector 2: vector-drop-right vector-split-at vector-member vector-memq vector-memv
      racket/vector 2: vector-argmin vector-argmax
      racket/vector 2 key cache-keys?: vector-sort vector-sort!
      """;

  private VectorProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "vector", "vector-immutable" -> new Vec(a.arguments.clone());
      case "vector-length" -> (long) a.vector(0).length;
      case "vector-empty?" -> a.vector(0).length == 0;
      case "vector-ref" -> a.vector(0)[a.element(1, a.vector(0).length, "vector")];
      case "vector->list" -> Lists.of(a.vector(0));
      case "list->vector" -> new Vec(a.items(0).toArray());
      case "make-vector" -> new Vec(Collections.nCopies(a.size(0), a.get(1, 0L)).toArray());
      case "build-vector" -> new Vec(PairProcedures.tabulate(a));
      case "vector-copy", "vector->immutable-vector" -> new Vec(range(a));
      case "vector->values" -> Values.of(range(a));
      case "vector-set!", "vector-fill!", "vector-copy!", "vector-sort!" -> mutate(a, a.vector(0));
      case "vector-append" -> vector(byLists(a, 0, a.count()));
      case "vector-map" -> vector(byLists(a, 1, a.count()));
      case "vector-map!" -> {
        Object[] mapped = vector(byLists(a, 1, a.count())).items;
        System.arraycopy(mapped, 0, a.vector(1), 0, mapped.length);
        yield a.get(1);
      }
      case "vector-count", "vector-argmin", "vector-argmax" -> byLists(a, 1, a.count());
      case "vector-filter", "vector-filter-not" -> vector(byLists(a, 1, 2));
      case "vector-take", "vector-drop", "vector-take-right", "vector-drop-right" ->
          vector(byLists(a, 0, 1));
      case "vector-split-at" -> {
        Object[] parts = Values.in(byLists(a, 0, 1));
        yield Values.of(vector(parts[0]), vector(parts[1]));
      }
      case "vector-member", "vector-memq", "vector-memv" ->
          byLists(a, 1, 2) instanceof Pair rest
              ? (Object) (long) (a.vector(1).length - Lists.length(rest))
              : (Object) false;
      case "vector-sort" -> new Vec(ListArrangements.sort(a, Arrays.asList(a.vector(0))).toArray());
      default -> throw a.unknown();
    };
  }

  private static Vec vector(Object list) {
    return new Vec(Lists.toJava(list).toArray());
  }

  /** Calls the list procedure of the same name, with the vectors in a range made lists. */
  private static Object byLists(Call a, int from, int to) {
    Object[] arguments = a.arguments.clone();
    for (int i = from; i < to; i++) {
      arguments[i] = Lists.of(a.vector(i));
    }
    return Procedures.named(a.name.substring("vector-".length()).replace("!", ""), a.host)
        .apply(arguments);
  }

  private static Object[] range(Call a) {
    Object[] items = a.vector(0);
    return Arrays.copyOfRange(
        items, a.start(1, items.length, "vector"), a.end(2, items.length, "vector"));
  }

  private static Object mutate(Call a, Object[] target) {
    switch (a.name) {
      case "vector-set!" -> target[a.element(1, target.length, "vector")] = a.get(2);
      case "vector-fill!" -> Arrays.fill(target, a.get(1));
      case "vector-sort!" ->
          System.arraycopy(
              ListArrangements.sort(a, Arrays.asList(target)).toArray(),
              0,
              target,
              0,
              target.length);
      default -> {
        Object[] part = range(a.with(a.from(2).toArray()));
        if (part.length > target.length - a.start(1, target.length, "vector")) {
          throw a.fail("not enough room in target vector");
        }
        System.arraycopy(part, 0, target, a.index(1), part.length);
      }
    }
    return Constant.VOID;
  }
}
