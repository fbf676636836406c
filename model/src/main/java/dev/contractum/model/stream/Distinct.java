package dev.contractum.model.stream;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The terms of a stream less those that have the key of an earlier one. */
public final class Distinct extends Sieve {
  private final UnaryOperator<Object> key;

  /**
   * Where in the input each key first stands. Positions, unlike a set of the keys seen, give the
   * same answer however often and however late a node is transformed, so all copies share them.
   */
  private final Map<Object, Long> firstPositions;

  private final long position;

  public Distinct(CStream a, UnaryOperator<Object> key) {
    this(a, key, new HashMap<>(), 0);
  }

  private Distinct(
      CStream a, UnaryOperator<Object> key, Map<Object, Long> firstPositions, long position) {
    super(a);
    this.key = key;
    this.firstPositions = firstPositions;
    this.position = position;
  }

  @Override
  public Kind kind() {
    return Kind.DISTINCT;
  }

  @Override
  boolean passes(Object term) {
    return firstPositions.computeIfAbsent(key.apply(term), unseen -> position) == position;
  }

  @Override
  CStream onward(CStream tail) {
    return new Distinct(tail, key, firstPositions, position + 1);
  }

  @Override
  Predicate<Object> newTest() {
    Set<Object> seen = new HashSet<>();
    return term -> {
      Object termKey = key.apply(term);
      return firstPositions.getOrDefault(termKey, position) >= position && seen.add(termKey);
    };
  }

  @Override
  CStream over(CStream first, CStream second) {
    return new Distinct(first, key, firstPositions, position);
  }
}
