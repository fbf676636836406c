package dev.contractum.model.datum;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a persistent hash trie. Each slot is an {@link Entry} chain or another node. */
final class Trie {
  static final Trie EMPTY = new Trie(0, new Object[0]);

  private static final int BITS = 4;

  private final int occupied;
  private final Object[] slots;

  /** Zero until it is asked for. */
  private int contentHash;

  /** A key and its value; {@code next} holds the other keys of the same hash. */
  static final class Entry {
    final int hash;
    final Object key;
    final Object value;
    final @Nullable Entry next;

    Entry(int hash, Object key, Object value, @Nullable Entry next) {
      this.hash = hash;
      this.key = key;
      this.value = value;
      this.next = next;
    }

    @Nullable Object valueOf(Object wanted, Equality equality) {
      for (Entry entry = this; entry != null; entry = entry.next) {
        if (equality.same(entry.key, wanted)) {
          return entry.value;
        }
      }
      return null;
    }

    boolean isWithin(Entry chain, Equality equality) {
      for (Entry entry = this; entry != null; entry = entry.next) {
        if (!entry.value.equals(chain.valueOf(entry.key, equality))) {
          return false;
        }
      }
      return true;
    }

    @Nullable Entry without(Object unwanted, Equality equality) {
      Entry kept = null;
      for (Entry entry = this; entry != null; entry = entry.next) {
        if (!equality.same(entry.key, unwanted)) {
          kept = new Entry(hash, entry.key, entry.value, kept);
        }
      }
      return kept;
    }
  }

  private Trie(int occupied, Object[] slots) {
    this.occupied = occupied;
    this.slots = slots;
  }

  private static int bit(int hash, int shift) {
    return 1 << ((hash >>> shift) & ((1 << BITS) - 1));
  }

  private int index(int bit) {
    return Integer.bitCount(occupied & (bit - 1));
  }

  @Nullable Object get(int hash, Object key, Equality equality) {
    Object slot = this;
    for (int shift = 0; slot instanceof Trie node; shift += BITS) {
      int bit = bit(hash, shift);
      if ((node.occupied & bit) == 0) {
        return null;
      }
      slot = node.slots[node.index(bit)];
    }
    Entry chain = (Entry) slot;
    return chain.hash == hash ? chain.valueOf(key, equality) : null;
  }

  /**
   * Whether each entry is in another trie that has as many. Equal tries have one shape, and mostly
   * share all but a few paths, as the stores of two states do.
   */
  boolean isWithin(Trie other, Equality equality) {
    if (occupied != other.occupied) {
      return false;
    }
    for (int i = 0; i < slots.length; i++) {
      Object theirs = other.slots[i];
      boolean within =
          slots[i] == theirs
              || (slots[i] instanceof Trie child
                  ? theirs instanceof Trie node && child.isWithin(node, equality)
                  : theirs instanceof Entry chain && ((Entry) slots[i]).isWithin(chain, equality));
      if (!within) {
        return false;
      }
    }
    return true;
  }

  Trie put(Entry entry, int shift, Equality equality) {
    int bit = bit(entry.hash, shift);
    int index = index(bit);
    if ((occupied & bit) == 0) {
      Object[] wider = new Object[slots.length + 1];
      System.arraycopy(slots, 0, wider, 0, index);
      wider[index] = entry;
      System.arraycopy(slots, index, wider, index + 1, slots.length - index);
      return new Trie(occupied | bit, wider);
    }
    if (slots[index] instanceof Trie child) {
      return replace(index, child.put(entry, shift + BITS, equality));
    }
    Entry old = (Entry) slots[index];
    if (old.hash == entry.hash) {
      return replace(
          index, new Entry(entry.hash, entry.key, entry.value, old.without(entry.key, equality)));
    }
    Trie split = new Trie(bit(old.hash, shift + BITS), new Object[] {old});
    return replace(index, split.put(entry, shift + BITS, equality));
  }

  /** The key must be present. */
  Trie remove(int hash, Object key, int shift, Equality equality) {
    int bit = bit(hash, shift);
    int index = index(bit);
    Object rest =
        slots[index] instanceof Trie child
            ? child.remove(hash, key, shift + BITS, equality)
            : ((Entry) slots[index]).without(key, equality);
    if (rest != null) {
      // A child always holds two hashes or more, so the shape depends on the keys alone.
      return replace(
          index,
          rest instanceof Trie node && node.slots.length == 1 && node.slots[0] instanceof Entry only
              ? only
              : rest);
    }
    Object[] narrower = Arrays.copyOf(slots, slots.length - 1);
    System.arraycopy(slots, index + 1, narrower, index, narrower.length - index);
    return new Trie(occupied & ~bit, narrower);
  }

  private Trie replace(int index, Object slot) {
    Object[] copy = slots.clone();
    copy[index] = slot;
    return new Trie(occupied, copy);
  }

  /**
   * The sum of the entries' hashes. Each node keeps its own, so a table that differs from a hashed
   * one in one key costs one path: a store in a machine's state is hashed at every step.
   */
  int contentHash() {
    int sum = contentHash;
    if (sum == 0) {
      for (Object slot : slots) {
        if (slot instanceof Entry first) {
          for (Entry entry = first; entry != null; entry = entry.next) {
            sum += new Pair(entry.key, entry.value).hashCode();
          }
        } else {
          sum += ((Trie) slot).contentHash();
        }
      }
      contentHash = sum;
    }
    return sum;
  }

  /** The first key in iteration order; there must be one. */
  Object firstKey() {
    for (Object slot : slots) {
      if (slot instanceof Entry entry) {
        return entry.key;
      }
    }
    return ((Trie) slots[0]).firstKey();
  }

  /** Adds the entries slot by slot, or else each node's own before those of its children. */
  void collect(List<Pair> entries, boolean bySlot) {
    for (Object slot : slots) {
      if (slot instanceof Entry first) {
        for (Entry entry = first; entry != null; entry = entry.next) {
          entries.add(new Pair(entry.key, entry.value));
        }
      } else if (bySlot) {
        ((Trie) slot).collect(entries, true);
      }
    }
    for (int i = 0; !bySlot && i < slots.length; i++) {
      if (slots[i] instanceof Trie child) {
        child.collect(entries, false);
      }
    }
  }
}
