package dev.contractum.model.datum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The content of a mutable {@code equal?} table, in the order of insertion. It has no object for an
 * entry: with a model's seen states in it, a {@code LinkedHashMap} is a quarter of the run.
 */
final class FlatTable {
  private KeyTable keys = new KeyTable();
  private @Nullable Object[] values = {};
  private int size;

  /** Every key with a lower number has been removed. */
  private int first;

  int size() {
    return size;
  }

  @Nullable Object get(Object key) {
    int number = keys.find(key);
    return number < 0 ? null : values[number];
  }

  void put(Object key, Object value) {
    int number = keys.find(key);
    if (number < 0) {
      number = keys.add(key);
      size++;
      if (number == values.length) {
        values = Arrays.copyOf(values, 2 * number + 4);
      }
    }
    values[number] = value;
  }

  void remove(Object key) {
    int number = keys.remove(key);
    if (number >= 0) {
      values[number] = null;
      size--;
      if (keys.count() > 2 * size + 16) {
        closeGaps();
      }
    }
  }

  private void closeGaps() {
    List<Pair> entries = entries();
    clear();
    for (Pair entry : entries) {
      put(entry.car, entry.cdr);
    }
  }

  void clear() {
    keys = new KeyTable();
    values = new Object[0];
    size = 0;
    first = 0;
  }

  /** The table is not empty. */
  Object firstKey() {
    while (keys.key(first) == null) {
      first++;
    }
    return Objects.requireNonNull(keys.key(first));
  }

  /** A new list of each key paired with its value. */
  List<Pair> entries() {
    List<Pair> entries = new ArrayList<>(size);
    for (int number = first; number < keys.count(); number++) {
      Object key = keys.key(number);
      if (key != null) {
        entries.add(new Pair(key, Objects.requireNonNull(values[number])));
      }
    }
    return entries;
  }
}
