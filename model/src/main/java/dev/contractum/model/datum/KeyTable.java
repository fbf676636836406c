package dev.contractum.model.datum;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers keys, which are compared by {@code equal?}, in the order of their arrival. It is
 * open-addressed, so that a key costs no object here and a miss touches no key.
 */
public final class KeyTable {
  private static final int FIRST_ROOM = 4;

  /** A key's hash above and its number plus one below; 0 is a free slot. */
  private long[] slots = new long[2 * FIRST_ROOM];

  private @Nullable Object[] keys = new Object[FIRST_ROOM];
  private int count;

  @SuppressWarnings("UnusedVariable") // Written so that the compiler keeps the reads of expect.
  private int readAhead;

  /** The key's number, or -1. */
  public int find(Object key) {
    return find(key, key.hashCode());
  }

  /**
   * Reads what finding keys with these hashes will read. In a large table every such read misses
   * the processor's cache; here they do not depend on each other, so they wait all at once.
   */
  public void expect(int[] hashes) {
    int lengths = 0;
    for (int hash : hashes) {
      int number = (int) slots[home(hash, slots.length)];
      lengths += keys[Math.max(number - 1, 0)] instanceof Pair pair ? pair.length : 0;
    }
    readAhead = lengths;
  }

  /** As {@link #find(Object)}, given the key's hash. */
  public int find(Object key, int hash) {
    int mask = slots.length - 1;
    for (int at = home(hash, slots.length); slots[at] != 0; at = (at + 1) & mask) {
      long slot = slots[at];
      if ((int) (slot >>> 32) == hash && key.equals(keys[(int) slot - 1])) {
        return (int) slot - 1;
      }
    }
    return -1;
  }

  /** Gives a key that is not here the next number, and returns that. */
  public int add(Object key) {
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
    return count - 1;
  }

  /** How many numbers have been given, those of removed keys too. */
  int count() {
    return count;
  }

  /** Null if the key has been removed. */
  @Nullable Object key(int number) {
    return keys[number];
  }

  /** Takes a key out and returns its number, which is not given again; -1 if it is not here. */
  int remove(Object key) {
    int number = find(key);
    if (number < 0) {
      return -1;
    }
    keys[number] = null;
    int mask = slots.length - 1;
    int at = home(key.hashCode(), slots.length);
    while ((int) slots[at] != number + 1) {
      at = (at + 1) & mask;
    }
    slots[at] = 0;
    // A search ends at a free slot, so the rest of this run of slots is placed anew.
    for (at = (at + 1) & mask; slots[at] != 0; at = (at + 1) & mask) {
      long slot = slots[at];
      slots[at] = 0;
      put(slots, slot);
    }
    return number;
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
