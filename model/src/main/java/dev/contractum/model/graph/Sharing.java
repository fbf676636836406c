package dev.contractum.model.graph;

import dev.contractum.model.datum.Pair;

/**
 * Makes the states of a large graph share their equal parts. A step builds its result's spine anew,
 * though a recent state most often holds the very same subterms. Sharing them saves memory, lets
 * comparisons end at once, and reuses what the matcher has learnt about them.
 *
 * <p>The table is a cache of fixed size, so this is hash-consing at best effort.
 */
final class Sharing {
  private static final int BITS = 18;
  private static final int MOST_PAIRS_A_TERM = 256;

  private final int[] hashes = new int[1 << BITS];
  private final Pair[] pairs = new Pair[1 << BITS];
  private int budget;

  /** A term equal to a new state. */
  Object share(Object term) {
    budget = MOST_PAIRS_A_TERM;
    return term instanceof Pair pair ? withSharedParts(pair) : term;
  }

  private Object part(Object term) {
    if (!(term instanceof Pair pair) || budget-- <= 0) {
      return term;
    }
    int hash = pair.hashCode();
    int at = (hash * 0x9E3779B9) >>> (Integer.SIZE - BITS);
    if (hashes[at] == hash && pair.equals(pairs[at])) {
      return pairs[at];
    }
    Pair shared = withSharedParts(pair);
    hashes[at] = hash;
    pairs[at] = shared;
    return shared;
  }

  private Pair withSharedParts(Pair pair) {
    Object car = part(pair.car);
    Object cdr = part(pair.cdr);
    if (car == pair.car && cdr == pair.cdr) {
      return pair;
    }
    Pair copy = new Pair(car, cdr);
    copy.facts = pair.facts;
    return copy;
  }
}
