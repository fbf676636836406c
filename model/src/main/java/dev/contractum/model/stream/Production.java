package dev.contractum.model.stream;

import dev.contractum.model.source.Stopped;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** Up to this size it pays to make a whole level for the sake of single terms. */
  private static final BigInteger LARGEST_KEPT_FOR_ONE = BigInteger.valueOf(1 << 9);

  private static final class Level {
    final BigInteger count;
    @Nullable List<Object> terms;

    Level(BigInteger count) {
      this.count = count;
    }
  }

  /** A mention of this stream, to blame in an error. */
  @Nullable Delay name;

  /** The lowest cost not yet counted. */
  long frontier;

  /** The non-empty levels that have been counted, and their costs in rising order. */
  private final Map<Long, Level> levels = new HashMap<>();

  private final List<Long> costs = new ArrayList<>();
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
  abstract Object unrank(long cost, BigInteger index);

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
    Level level = level(cost);
    return level == null ? BigInteger.ZERO : level.count;
  }

  final boolean has(long cost) {
    return count(cost).signum() > 0;
  }

  /** The costs up to this one that have terms, in rising order. */
  final List<Long> costsUpTo(long cost) {
    countUpTo(cost);
    return costs.stream().takeWhile(lower -> lower <= cost).toList();
  }

  private @Nullable Level level(long cost) {
    if (frontier <= cost) {
      countUpTo(cost);
    }
    return levels.get(cost);
  }

  private void countUpTo(long cost) {
    while (frontier <= Math.min(cost, highestCost())) {
      if (counting) {
        neededItself = true;
        break;
      }
      countNextLevel();
    }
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
      levels.put(frontier, new Level(count));
      costs.add(frontier);
    }
    neededItself = false;
    frontier++;
  }

  /** Gives the terms of a level, from memory if it is a small one. */
  final void forEach(long cost, Consumer<Object> action) {
    Level level = level(cost);
    if (level != null && level.count.compareTo(LARGEST_KEPT) > 0) {
      generate(cost, action);
    } else if (level != null) {
      kept(cost, level).forEach(action);
    }
  }

  /** The term at an index that lies within a level. */
  final Object term(long cost, BigInteger index) {
    Level level = Objects.requireNonNull(level(cost));
    return level.terms == null && level.count.compareTo(LARGEST_KEPT_FOR_ONE) > 0
        ? unrank(cost, index)
        : kept(cost, level).get(index.intValue());
  }

  private List<Object> kept(long cost, Level level) {
    List<Object> terms = level.terms;
    if (terms == null) {
      terms = new ArrayList<>(level.count.intValue());
      generate(cost, terms::add);
      level.terms = terms;
    }
    return terms;
  }

  /** Gives the terms of a level of the outermost stream, which are wanted only once. */
  void stream(long cost, Consumer<Object> action) {
    forEach(cost, action);
  }
}
