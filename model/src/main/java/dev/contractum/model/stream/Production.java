package dev.contractum.model.stream;

import dev.contractum.model.source.Stopped;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stream as a set of terms for each cost.
 *
 * <p>A term costs at least as much as its parts, so a level needs only that level and lower ones of
 * the inputs. Levels are counted in rising order. One that needs itself is empty or endless.
 */
abstract class Production {
  /** The {@link #highestCost} of an infinite stream. */
  static final long UNBOUNDED = Long.MAX_VALUE;

  /** Levels up to this size are kept, so that larger ones are built from shared parts. */
  private static final BigInteger LARGEST_KEPT = BigInteger.valueOf(1 << 15);

  /** A mention of this stream, to blame in an error. */
  @Nullable Delay name;

  /** The lowest cost not yet counted. */
  long frontier;

  private final NavigableMap<Long, BigInteger> counts = new TreeMap<>();
  private final Map<Long, List<Object>> kept = new HashMap<>();
  private boolean counting;
  private boolean neededItself;
  private @Nullable Boolean empty;
  private boolean seekingFirst;
  private @Nullable Long highestCost;

  /** Whether there is no first term, asking the inputs in the order that the network does. */
  abstract boolean findEmpty();

  abstract long findHighestCost();

  abstract BigInteger findCount(long cost);

  /** Gives the terms of a level that has been counted. */
  abstract void generate(long cost, Consumer<Object> action);

  /** The term at an index that lies within a level that has been counted. */
  abstract Object term(long cost, BigInteger index);

  final boolean isEmpty() {
    if (empty == null) {
      if (seekingFirst) {
        throw StreamErrors.idle(name);
      }
      seekingFirst = true;
      empty = findEmpty();
    }
    return empty;
  }

  /** A cost that no term exceeds; -1 for an empty stream. */
  final long highestCost() {
    if (highestCost == null) {
      // This is the answer that a cycle finds, and every cycle of non-empty streams is infinite.
      highestCost = UNBOUNDED;
      highestCost = isEmpty() ? -1 : findHighestCost();
    }
    return highestCost;
  }

  final BigInteger count(long cost) {
    return countsUpTo(cost).getOrDefault(cost, BigInteger.ZERO);
  }

  final boolean has(long cost) {
    return count(cost).signum() > 0;
  }

  /** A view of the non-empty levels up to this cost. */
  final NavigableMap<Long, BigInteger> countsUpTo(long cost) {
    while (frontier <= Math.min(cost, highestCost())) {
      if (counting) {
        neededItself = true;
        break;
      }
      countNextLevel();
    }
    return counts.headMap(cost, true);
  }

  private void countNextLevel() {
    Stopped.check();
    BigInteger count;
    counting = true;
    try {
      count = findCount(frontier);
    } finally {
      counting = false;
    }
    if (count.signum() > 0) {
      if (neededItself) {
        throw new StreamErrors.EndlessLevel(name, frontier);
      }
      counts.put(frontier, count);
    }
    neededItself = false;
    frontier++;
  }

  /** Gives the terms of a level, from memory if it is a small one. */
  final void forEach(long cost, Consumer<Object> action) {
    List<Object> terms = kept.get(cost);
    if (terms == null) {
      BigInteger count = count(cost);
      if (count.signum() == 0) {
        return;
      }
      if (count.compareTo(LARGEST_KEPT) > 0) {
        generate(cost, action);
        return;
      }
      terms = new ArrayList<>(count.intValue());
      generate(cost, terms::add);
      kept.put(cost, terms);
    }
    terms.forEach(action);
  }

  /** Gives the terms of a level of the outermost stream, which are wanted only once. */
  void stream(long cost, Consumer<Object> action) {
    forEach(cost, action);
  }
}
