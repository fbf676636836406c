package dev.contractum.model.stream;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The levels of a run of normal streams; with no terms, of the empty stream. */
final class ListedTerms extends Production {
  private final NavigableMap<Long, List<Object>> levels = new TreeMap<>();

  void add(long cost, Object term) {
    levels.computeIfAbsent(cost, unseen -> new ArrayList<>()).add(term);
  }

  @Override
  boolean findEmpty() {
    return levels.isEmpty();
  }

  @Override
  long findHighestCost() {
    return levels.lastKey();
  }

  @Override
  BigInteger findCount(long cost) {
    return BigInteger.valueOf(level(cost).size());
  }

  @Override
  void generate(long cost, Consumer<Object> action) {
    level(cost).forEach(action);
  }

  @Override
  Object unrank(long cost, BigInteger index) {
    return level(cost).get(index.intValueExact());
  }

  private List<Object> level(long cost) {
    return levels.getOrDefault(cost, List.of());
  }
}
