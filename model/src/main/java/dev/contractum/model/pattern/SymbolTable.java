package dev.contractum.model.pattern;

import dev.contractum.model.datum.Symbol;
import org.jspecify.annotations.Nullable;

/** A small map from symbols, open-addressed for look-ups on the matcher's hottest paths. */
public final class SymbolTable<T> {
  private @Nullable Symbol[] keys = new Symbol[8];
  private @Nullable Object[] values = new Object[8];
  private int size;

  @SuppressWarnings("unchecked") // Only put writes to the values.
  public @Nullable T get(Symbol key) {
    return (T) values[indexOf(key)];
  }

  public boolean contains(Symbol key) {
    return keys[indexOf(key)] != null;
  }

  public void put(Symbol key, T value) {
    if (++size * 3 > keys.length) {
      grow();
    }
    store(key, value);
  }

  private void store(Symbol key, @Nullable Object value) {
    int index = indexOf(key);
    keys[index] = key;
    values[index] = value;
  }

  private int indexOf(Symbol key) {
    int mask = keys.length - 1;
    int index = (key.hashCode() >>> 12) & mask;
    for (Symbol found = keys[index]; found != key && found != null; found = keys[index]) {
      index = (index + 1) & mask;
    }
    return index;
  }

  private void grow() {
    @Nullable Symbol[] oldKeys = keys;
    @Nullable Object[] oldValues = values;
    keys = new Symbol[oldKeys.length * 2];
    values = new Object[oldKeys.length * 2];
    for (int i = 0; i < oldKeys.length; i++) {
      Symbol key = oldKeys[i];
      if (key != null) {
        store(key, oldValues[i]);
      }
    }
  }
}
