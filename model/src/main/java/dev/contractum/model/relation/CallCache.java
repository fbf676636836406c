package dev.contractum.model.relation;

import org.jspecify.annotations.Nullable;

/**
 * Remembers results by arguments as Redex does: when it is full it forgets everything. A
 * metafunction that counts or calls {@code gensym} can tell, so the policy is part of the meaning.
 */
final class CallCache {
  private static final int MOST_ENTRIES = 1 << 16;

  private final Session session;

  /** Keys and values in turn. */
  private @Nullable Object[] table = {};

  private int capacity;
  private int size;
  private int era;

  CallCache(Session session) {
    this.session = session;
  }

  @Nullable Object get(Object arguments) {
    return size == 0 || era != session.era ? null : table[indexOf(arguments) + 1];
  }

  void put(Object arguments, Object result) {
    if (size == capacity || era != session.era) {
      era = session.era;
      capacity = Math.min(session.cacheSize, MOST_ENTRIES);
      table = new Object[Integer.highestOneBit(capacity) * 8];
      size = 0;
    }
    int index = indexOf(arguments);
    table[index] = arguments;
    table[index + 1] = result;
    size++;
  }

  private int indexOf(Object arguments) {
    int mask = table.length - 2;
    int hash = arguments.hashCode();
    int index = hash & mask;
    for (Object key = table[index]; key != null; key = table[index]) {
      if (key.hashCode() == hash && key.equals(arguments)) {
        break;
      }
      index = (index + 2) & mask;
    }
    return index;
  }
}
