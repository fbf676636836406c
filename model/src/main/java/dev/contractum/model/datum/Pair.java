package dev.contractum.model.datum;

import org.jspecify.annotations.Nullable;

/**
 * An immutable pair. It caches its hash, so the hash of whatever it holds must never change: a
 * mutable container hashes by its kind alone.
 */
public final class Pair {
  public final Object car;
  public final Object cdr;
  private int hash;

  public Pair(Object car, Object cdr) {
    this.car = car;
    this.cdr = cdr;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    Object left = this;
    Object right = other;
    while (left != right) {
      if (!(left instanceof Pair a)) {
        return left.equals(right);
      }
      if (!(right instanceof Pair b)
          || (a.hash != b.hash && a.hash != 0 && b.hash != 0)
          || (a.car != b.car && !a.car.equals(b.car))) {
        return false;
      }
      left = a.cdr;
      right = b.cdr;
    }
    return true;
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int mixed = Integer.rotateLeft(car.hashCode() * 0x85EBCA6B, 13) + cdr.hashCode() * 0xC2B2AE35;
      mixed ^= mixed >>> 15;
      hash = mixed == 0 ? 1 : mixed;
    }
    return hash;
  }
}
