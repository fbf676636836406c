package dev.contractum.model.datum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hash table, mutable or not. Both kinds hold a persistent trie, so a copy is free and a table
 * may change while it is walked.
 */
public final class HashTable {
  private final Equality equality;
  private final boolean mutable;
  private Trie root;
  private int size;

  private HashTable(Equality equality, boolean mutable, Trie root, int size) {
    this.equality = equality;
    this.mutable = mutable;
    this.root = root;
    this.size = size;
  }

  public static HashTable empty(Equality equality, boolean mutable) {
    return new HashTable(equality, mutable, Trie.EMPTY, 0);
  }

  public Equality equality() {
    return equality;
  }

  public boolean isMutable() {
    return mutable;
  }

  public int size() {
    return size;
  }

  public @Nullable Object get(Object key) {
    return root.get(equality.hash(key), key, equality);
  }

  /** Changes a mutable table and gives it back; gives a changed copy of an immutable one. */
  public HashTable put(Object key, Object value) {
    int hash = equality.hash(key);
    int added = root.get(hash, key, equality) == null ? 1 : 0;
    return become(root.put(new Trie.Entry(hash, key, value, null), 0, equality), size + added);
  }

  /** Changes the table or copies it, as {@link #put} does. */
  public HashTable remove(Object key) {
    return get(key) == null
        ? this
        : become(root.remove(equality.hash(key), key, 0, equality), size - 1);
  }

  /** Changes the table or copies it, as {@link #put} does. */
  public HashTable clear() {
    return become(Trie.EMPTY, 0);
  }

  private HashTable become(Trie newRoot, int newSize) {
    if (!mutable) {
      return new HashTable(equality, false, newRoot, newSize);
    }
    root = newRoot;
    size = newSize;
    return this;
  }

  public HashTable copy(boolean asMutable) {
    return new HashTable(equality, asMutable, root, size);
  }

  /** The first key of {@link #entries}; the table is not empty. */
  public Object firstKey() {
    return root.firstKey();
  }

  /** A new list of each key paired with its value. */
  public List<Pair> entries() {
    List<Pair> entries = new ArrayList<>(size);
    root.collect(entries);
    return entries;
  }

  public List<Object> keys() {
    List<Object> keys = new ArrayList<>(size);
    for (Pair entry : entries()) {
      keys.add(entry.car);
    }
    return keys;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof HashTable that)
        || equality != that.equality
        || mutable != that.mutable
        || size != that.size) {
      return false;
    }
    if (root != that.root) {
      for (Pair entry : entries()) {
        if (!entry.cdr.equals(that.get(entry.car))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Ignores a mutable table's content, which may change after a pair has cached this. */
  @Override
  public int hashCode() {
    int hash = 0x4A54;
    if (!mutable) {
      for (Pair entry : entries()) {
        hash += entry.hashCode();
      }
    }
    return hash;
  }
}
