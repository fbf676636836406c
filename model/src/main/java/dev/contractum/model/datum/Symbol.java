package dev.contractum.model.datum;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A symbol. Interned symbols of one name are one object, so compare them by reference. */
public final class Symbol {
  // Weak, because a long reduction makes fresh names without end.
  private static final Map<String, Entry> TABLE = new ConcurrentHashMap<>(4096);
  private static final ReferenceQueue<Symbol> COLLECTED = new ReferenceQueue<>();

  private final String name;
  private final int hash;
  private final boolean interned;

  private Symbol(String name, boolean interned) {
    this.name = name;
    this.hash = name.hashCode() * 0x9E3779B1 + 1;
    this.interned = interned;
  }

  public static Symbol of(String name) {
    Symbol known = find(name);
    return known != null ? known : intern(name);
  }

  /** A symbol equal to no other, as {@code gensym} makes. */
  public static Symbol uninterned(String name) {
    return new Symbol(name, false);
  }

  private static @Nullable Symbol find(String name) {
    Entry entry = TABLE.get(name);
    return entry == null ? null : entry.get();
  }

  private static synchronized Symbol intern(String name) {
    for (Reference<?> dead = COLLECTED.poll(); dead != null; dead = COLLECTED.poll()) {
      TABLE.remove(((Entry) dead).name, dead);
    }
    Symbol symbol = find(name);
    if (symbol == null) {
      symbol = new Symbol(name, true);
      TABLE.put(name, new Entry(symbol));
    }
    return symbol;
  }

  public String name() {
    return name;
  }

  public boolean isInterned() {
    return interned;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** Depends on the name alone, so that the order of a hash table is the same in every run. */
  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name;
  }

  private static final class Entry extends WeakReference<Symbol> {
    final String name;

    Entry(Symbol symbol) {
      super(symbol, COLLECTED);
      name = symbol.name;
    }
  }
}
