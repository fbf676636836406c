package dev.contractum.model.datum;

import dev.contractum.model.source.SideThread;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hash table, mutable or not. It holds a persistent trie, but for a mutable {@code equal?} table:
 * that is where a model keeps the states that it has seen, so it is a flat table. A walk is over a
 * copy of the entries, and a table may change meanwhile.
 */
public final class HashTable {
  private final Equality equality;
  private final boolean mutable;
  private Trie root;
  private int size;
  private final @Nullable FlatTable flat;

  private HashTable(Equality equality, boolean mutable, Trie root, int size) {
    this.equality = equality;
    this.mutable = mutable;
    this.root = root;
    this.size = size;
    flat = (mutable && equality == Equality.EQUAL) ? new FlatTable() : null;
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
    return flat != null ? flat.size() : size;
  }

  public @Nullable Object get(Object key) {
    return flat != null ? flat.get(key) : root.get(equality.hash(key), key, equality);
  }

  /** Changes a mutable table and gives it back; gives a changed copy of an immutable one. */
  public HashTable put(Object key, Object value) {
    if (flat != null) {
      flat.put(key, value);
      return this;
    }
    int hash = equality.hash(key);
    int added = root.get(hash, key, equality) == null ? 1 : 0;
    return become(root.put(new Trie.Entry(hash, key, value, null), 0, equality), size + added);
  }

  /** Changes the table or copies it, as {@link #put} does. */
  public HashTable remove(Object key) {
    if (flat != null) {
      flat.remove(key);
      return this;
    }
    return get(key) == null
        ? this
        : become(root.remove(equality.hash(key), key, 0, equality), size - 1);
  }

  /** Changes the table or copies it, as {@link #put} does. */
  public HashTable clear() {
    if (flat != null) {
      flat.clear();
    }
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
    HashTable copy = empty(equality, asMutable);
    if (flat == null && copy.flat == null) {
      return copy.become(root, size);
    }
    for (Pair entry : entries()) {
      copy = copy.put(entry.car, entry.cdr);
    }
    return copy;
  }

  /** The first key of {@link #entries}; the table is not empty. */
  public Object firstKey() {
    return flat != null ? flat.firstKey() : root.firstKey();
  }

  /** A new list of each key paired with its value. */
  public List<Pair> entries() {
    return collect(false);
  }

  private List<Pair> collect(boolean bySlot) {
    if (flat != null) {
      return flat.entries();
    }
    List<Pair> entries = new ArrayList<>(size);
    root.collect(entries, bySlot);
    return entries;
  }

  /** The entries in the order of {@code hash-map}: by key, if asked and all keys have an order. */
  public List<Pair> entriesToMap(boolean tryOrder) {
    List<Pair> entries = collect(true);
    if (tryOrder && entries.stream().allMatch(entry -> rank(entry.car) >= 0)) {
      entries.sort((a, b) -> compare(a.car, b.car));
    }
    return entries;
  }

  /** Printing orders a table whose keys are all of one kind. */
  List<Pair> entriesToPrint() {
    return entriesToMap(keys().stream().map(HashTable::rank).distinct().count() == 1);
  }

  private static int rank(Object key) {
    List<Class<?>> kinds =
        List.of(
            Boolean.class,
            Char.class,
            Long.class,
            Symbol.class,
            Keyword.class,
            String.class,
            Constant.class);
    return kinds.indexOf(Numbers.isNumber(key) ? Long.class : key.getClass());
  }

  private static int compare(Object a, Object b) {
    if (rank(a) != rank(b)) {
      return Integer.compare(rank(a), rank(b));
    }
    return Numbers.isNumber(a)
        ? Double.compare(Numbers.toDouble(a), Numbers.toDouble(b))
        : Printer.display(a).compareTo(Printer.display(b));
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
    if (mutable) {
      SideThread.refuse();
    }
    if (!(other instanceof HashTable that)
        || equality != that.equality
        || mutable != that.mutable
        || size() != that.size()) {
      return false;
    }
    if (flat == null) {
      return root.isWithin(that.root, equality);
    }
    for (Pair entry : flat.entries()) {
      if (!entry.cdr.equals(that.get(entry.car))) {
        return false;
      }
    }
    return true;
  }

  /** Ignores a mutable table's content, which may change after a pair has cached this. */
  @Override
  public int hashCode() {
    return 0x4A54 + (mutable ? 0 : root.contentHash());
  }
}
