package dev.contractum.model.pattern;

import dev.contractum.model.datum.Pair;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The sets of facts that the pairs of one model point to, interned as the states of a tree
 * automaton are. All its languages share one table, so a term may pass between them at no cost.
 */
final class FactTable {
  private static final int MOST_STATES = 8192;

  private final Map<BitSet, State> interned = new HashMap<>();
  private State empty = new State(this, new long[0]);
  private int factCount;

  /** Two bits for each fact: known to hold, and known not to. */
  static final class State {
    final FactTable table;
    final long[] bits;

    /** The first word of the bits, which is all that most models need. */
    final long first;

    @Nullable State[] successors = {};

    State(FactTable table, long[] bits) {
      this.table = table;
      this.bits = bits;
      first = bits.length == 0 ? 0 : bits[0];
    }
  }

  int newFact() {
    return factCount++;
  }

  /** Sets one bit of the pair's state. */
  void learn(Pair pair, int bit) {
    State state = pair.facts instanceof State known && known.table == this ? known : empty;
    State next = bit < state.successors.length ? state.successors[bit] : null;
    pair.facts = next != null ? next : successor(state, bit);
  }

  private State successor(State state, int bit) {
    if (interned.size() >= MOST_STATES) {
      // The old states stay true, and go when the last pair that has one does.
      interned.clear();
      empty = new State(this, new long[0]);
    }
    BitSet bits = BitSet.valueOf(state.bits);
    bits.set(bit);
    State next = interned.get(bits);
    if (next == null) {
      next = new State(this, bits.toLongArray());
      interned.put(bits, next);
    }
    if (bit >= state.successors.length) {
      state.successors = Arrays.copyOf(state.successors, bit + 2);
    }
    state.successors[bit] = next;
    return next;
  }
}
