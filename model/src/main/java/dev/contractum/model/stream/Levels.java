package dev.contractum.model.stream;

import dev.contractum.model.source.Stopped;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Bulk work on a network read as a grammar: counts by dynamic programming, terms by unranking. */
final class Levels implements Enumeration {
  /** {@link #take} leaves the network before a level that would end beyond so many terms. */
  private static final BigInteger MOST_FROM_NETWORK = BigInteger.valueOf(5_000);

  private final CStream stream;
  private final Production root;
  private final long lowestCost;

  /** The inputs of the sieves, inner ones first. */
  private final List<Production> sifted;

  Levels(CStream stream, Production root, long lowestCost, List<Production> sifted) {
    this.stream = stream;
    this.root = root;
    this.lowestCost = lowestCost;
    this.sifted = sifted;
  }

  @Override
  public @Nullable String obstacle() {
    return sifted.isEmpty() ? null : Productions.because("the stream is filtered");
  }

  @Override
  public void eachCount(long highestCost, BiConsumer<Long, BigInteger> action) {
    for (long cost = lowestCost; cost <= Math.min(highestCost, root.highestCost()); cost++) {
      if (root.has(cost)) {
        action.accept(cost, root.count(cost));
      }
    }
  }

  @Override
  public @Nullable Term term(BigInteger index) {
    BigInteger rest = index;
    for (long cost = lowestCost; cost <= root.highestCost(); cost++) {
      BigInteger count = root.count(cost);
      if (rest.compareTo(count) < 0) {
        return new Term(cost, root.term(cost, rest));
      }
      rest = rest.subtract(count);
    }
    return null;
  }

  @Override
  public void upTo(long highestCost, Consumer<Term> action) {
    between(lowestCost, highestCost, action);
  }

  private void between(long from, long to, Consumer<Term> action) {
    for (long cost = from; cost <= Math.min(to, root.highestCost()); cost++) {
      long level = cost;
      root.stream(
          level,
          term -> {
            Stopped.check();
            action.accept(new Term(level, term));
          });
    }
  }

  @Override
  public void take(long count, Consumer<Term> action) {
    Growth growth = new Growth(stream);
    long highest = -1;
    boolean ordered = true;
    for (long taken = 0; taken < count; taken++) {
      Term term = growth.next();
      if (term == null) {
        return;
      }
      if (term.cost() > highest && ordered && isTimeToLeaveNetwork(taken, term.cost())) {
        takeFrom(term.cost(), count - taken, action);
        return;
      }
      ordered &= term.cost() >= highest;
      highest = Math.max(highest, term.cost());
      action.accept(term);
    }
  }

  /** True if the terms taken are all those below this cost, and its level is a large one. */
  private boolean isTimeToLeaveNetwork(long taken, long cost) {
    if (cost > Productions.HIGHEST_DENSE_COST) {
      return false;
    }
    try {
      BigInteger below = BigInteger.ZERO;
      for (long lower : root.costsUpTo(cost - 1)) {
        below = below.add(root.count(lower));
      }
      return below.equals(BigInteger.valueOf(taken))
          && (sifted.stream().anyMatch(input -> isLarge(input.count(cost)))
              || isLarge(below.add(root.count(cost))));
    } catch (StreamErrors.EndlessLevel endless) {
      // The network can give any number of terms from a level that has no end.
      return false;
    }
  }

  private static boolean isLarge(BigInteger terms) {
    return terms.compareTo(MOST_FROM_NETWORK) > 0;
  }

  private void takeFrom(long cost, long count, Consumer<Term> action) {
    long[] left = {count};
    try {
      between(
          cost,
          Long.MAX_VALUE,
          term -> {
            action.accept(term);
            if (--left[0] == 0) {
              throw new Enough();
            }
          });
    } catch (Enough expected) {
      // The only way out of the nested loops of a level.
    }
  }

  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Enough() {
      super(null, null, false, false);
    }
  }
}
