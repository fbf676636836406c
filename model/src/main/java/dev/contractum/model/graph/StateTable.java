package dev.contractum.model.graph;

import java.util.Arrays;

/** Finds a state's number by its key. Open addressing, so that a state costs no object here. */
final class StateTable {
  /** A key's hash above and its number plus one below; 0 is a free slot. */
  private long[] slots = new long[256];

  private Object[] keys = new Object[128];
  private int count;

  /** The key's number, or -1. */
  int find(Object key) {
    int hash = key.hashCode();
    int mask = slots.length - 1;
    for (int at = home(hash, slots.length); slots[at] != 0; at = (at + 1) & mask) {
      long slot = slots[at];
      if ((int) (slot >>> 32) == hash && key.equals(keys[(int) slot - 1])) {
        return (int) slot - 1;
      }
    }
    return -1;
  }

  /** Gives a key that is not here the next number. */
  void add(Object key) {
    if (count == keys.length) {
      long[] wider = new long[2 * slots.length];
      keys = Arrays.copyOf(keys, slots.length);
      for (long slot : slots) {
        if (slot != 0) {
          put(wider, slot);
        }
      }
      slots = wider;
    }
    keys[count++] = key;
    put(slots, ((long) key.hashCode() << 32) | count);
  }

  private static void put(long[] table, long slot) {
    int at = home((int) (slot >>> 32), table.length);
    while (table[at] != 0) {
      at = (at + 1) & (table.length - 1);
    }
    table[at] = slot;
  }

  private static int home(int hash, int size) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(size - 1);
  }
}
