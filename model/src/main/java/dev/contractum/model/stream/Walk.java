package dev.contractum.model.stream;

import java.math.BigInteger;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Bulk work by developing the network, for a stream that cannot be read level by level. */
final class Walk implements Enumeration {
  /** The work after which a level is taken to be endless, since nothing here can prove it. */
  private static final long MOST_WORK_FOR_A_LEVEL = 1_000_000;

  private final CStream stream;
  private final String obstacle;

  Walk(CStream stream, String obstacle) {
    this.stream = stream;
    this.obstacle = obstacle;
  }

  @Override
  public String obstacle() {
    return obstacle;
  }

  @Override
  public void eachCount(long highestCost, BiConsumer<Long, BigInteger> action) {
    NavigableMap<Long, BigInteger> counts = new TreeMap<>();
    upTo(highestCost, term -> counts.merge(term.cost(), BigInteger.ONE, BigInteger::add));
    counts.forEach(action);
  }

  @Override
  public @Nullable Term term(BigInteger index) {
    Growth growth = new Growth(stream);
    Term term = growth.next();
    for (BigInteger i = index; term != null && i.signum() > 0; i = i.subtract(BigInteger.ONE)) {
      term = growth.next();
    }
    return term;
  }

  @Override
  public void upTo(long highestCost, Consumer<Term> action) {
    Growth growth = new Growth(stream);
    long level = -1;
    long terms = 0;
    long transformsBefore = 0;
    for (Term term = growth.next();
        term != null && term.cost() <= highestCost;
        term = growth.next()) {
      if (term.cost() > level) {
        level = term.cost();
        terms = 0;
        transformsBefore = growth.transforms();
      }
      long transforms = growth.transforms() - transformsBefore;
      if (++terms + transforms > MOST_WORK_FOR_A_LEVEL) {
        throw StreamErrors.levelTooLong(level, terms, transforms);
      }
      action.accept(term);
    }
  }

  @Override
  public void take(long count, Consumer<Term> action) {
    new Growth(stream).take(count, action);
  }
}
