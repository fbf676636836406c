package dev.contractum.model.stream;

import java.math.BigInteger;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stream read in bulk, one cost level after another. Each level holds the terms that the network
 * gives, possibly in another order. The network itself is left as it is.
 */
public interface Enumeration {
  static Enumeration of(CStream stream) {
    return Productions.read(stream);
  }

  /** Why terms have to be generated to be counted, as a sentence; null if they do not. */
  @Nullable String obstacle();

  /** Gives each cost up to this one that has terms, with their number, as soon as it is known. */
  void eachCount(long highestCost, BiConsumer<Long, BigInteger> action);

  /** All that {@link #eachCount} gives. */
  default NavigableMap<Long, BigInteger> counts(long highestCost) {
    NavigableMap<Long, BigInteger> counts = new TreeMap<>();
    eachCount(highestCost, counts::put);
    return counts;
  }

  /** The term at this index, from 0, in the order of {@link #upTo}; null past the end. */
  @Nullable Term term(BigInteger index);

  /** Every term of at most this cost, cheapest first. */
  void upTo(long highestCost, Consumer<Term> action);

  /**
   * The first terms. They come in the network's order until a level is too large for it, and level
   * by level from there on, so a shorter run is always the start of a longer one.
   */
  void take(long count, Consumer<Term> action);
}
