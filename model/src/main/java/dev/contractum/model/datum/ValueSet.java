package dev.contractum.model.datum;

import org.jspecify.annotations.Nullable;

/** A set of {@code racket/set}: the keys of a table. */
public final class ValueSet {
  public final HashTable table;

  public ValueSet(HashTable table) {
    this.table = table;
  }

  /** The name of the procedure that makes a set of this kind. */
  public String kind() {
    return (table.isMutable() ? "mutable-set" : "set") + table.equality().suffix();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueSet set && table.equals(set.table);
  }

  @Override
  public int hashCode() {
    return table.hashCode() + 1;
  }
}
