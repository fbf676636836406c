package dev.contractum.model.pattern;

import dev.contractum.model.datum.Pair;

/** A property of terms that is remembered on each pair of which it has been asked. */
final class Fact {
  static final int UNKNOWN = 0;
  static final int HOLDS = 1;

  private final FactTable table;

  /** Taken at first use, so that states stay as small as the facts in use allow. */
  private int bit = Integer.MAX_VALUE;

  Fact(FactTable table) {
    this.table = table;
  }

  /** UNKNOWN, HOLDS, or another number if it is known not to hold. */
  int of(Pair pair) {
    if (pair.facts instanceof FactTable.State state && state.table == table) {
      if (bit < Long.SIZE) {
        return (int) (state.first >>> bit) & 3;
      }
      int word = bit >>> 6;
      if (word < state.bits.length) {
        return (int) (state.bits[word] >>> bit) & 3;
      }
    }
    return UNKNOWN;
  }

  boolean record(Pair pair, boolean holds) {
    if (bit == Integer.MAX_VALUE) {
      bit = 2 * table.newFact();
    }
    table.learn(pair, holds ? bit : bit + 1);
    return holds;
  }
}
