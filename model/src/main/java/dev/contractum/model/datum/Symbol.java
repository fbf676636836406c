package dev.contractum.model.datum;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A symbol. Interned symbols of one name are one object, so compare them by reference. */
public final class Symbol {
  private static final int MOST_DIGITS = 18;

  // Weak, because a long reduction makes fresh names without end.
  private static final Map<String, Entry> TABLE = new ConcurrentHashMap<>(4096);
  private static final ReferenceQueue<Symbol> COLLECTED = new ReferenceQueue<>();

  /** No symbol of the form {@code x«n»} with a greater number is in the table. */
  private static final AtomicLong GREATEST_SPELT = new AtomicLong(-1);

  /** Null while a numbered symbol has not been spelt out. */
  private @Nullable String name;

  /** The name without its {@code «n»}, and that number; -1 if it has none. */
  private final String stem;

  private final long number;
  private final int hash;
  private final boolean interned;

  private Symbol(String name, boolean interned) {
    this.name = name;
    int suffix = suffixStart(name);
    stem = suffix < 0 ? name : name.substring(0, suffix);
    number = suffix < 0 ? -1 : Long.parseLong(name, suffix + 1, name.length() - 1, 10);
    hash = hash(stem, number);
    this.interned = interned;
  }

  private Symbol(String stem, long number) {
    this.stem = stem;
    this.number = number;
    hash = hash(stem, number);
    interned = true;
  }

  private static int hash(String stem, long number) {
    return (stem.hashCode() + 31 * (int) (number + 1)) * 0x9E3779B1 + 1;
  }

  private static int suffixStart(String name) {
    int start = name.endsWith("»") ? name.lastIndexOf('«') : -1;
    int digits = name.length() - start - 2;
    if (start < 0 || digits < 1 || digits > MOST_DIGITS) {
      return -1;
    }
    for (int i = 1; i <= digits; i++) {
      if (name.charAt(start + i) < '0' || name.charAt(start + i) > '9') {
        return -1;
      }
    }
    return start;
  }

  /**
   * This symbol with the suffix {@code «number»} in place of any that it has. A caller uses each
   * number once. Most such names are never printed, so they enter the table only when spelt out.
   */
  public Symbol numbered(long newNumber) {
    return newNumber <= GREATEST_SPELT.get()
        ? of(spell(stem, newNumber))
        : new Symbol(stem, newNumber);
  }

  /** Whether the name ends in {@code «n»}. */
  public boolean isNumbered() {
    return number >= 0;
  }

  private static String spell(String stem, long number) {
    return stem + '«' + number + '»';
  }

  private static synchronized String enter(Symbol symbol, String name) {
    for (Reference<?> dead = COLLECTED.poll(); dead != null; dead = COLLECTED.poll()) {
      TABLE.remove(((Entry) dead).name, dead);
    }
    symbol.name = name;
    GREATEST_SPELT.set(Math.max(GREATEST_SPELT.get(), symbol.number));
    TABLE.put(name, new Entry(symbol, name));
    return name;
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
    Symbol symbol = find(name);
    if (symbol == null) {
      symbol = new Symbol(name, true);
      enter(symbol, name);
    }
    return symbol;
  }

  public String name() {
    String spelt = name;
    return spelt != null ? spelt : enter(this, spell(stem, number));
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
    return name();
  }

  private static final class Entry extends WeakReference<Symbol> {
    final String name;

    Entry(Symbol symbol, String name) {
      super(symbol, COLLECTED);
      this.name = name;
    }
  }
}
