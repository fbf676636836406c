package dev.contractum.model.datum;

import dev.contractum.model.source.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * An immutable pair. It caches its hash, so the hash of whatever it holds must never change: a
 * mutable container hashes by its kind alone.
 */
public final class Pair {
  private static final int SHALLOW = 4;

  public final Object car;
  public final Object cdr;

  /** The number of elements of the list that starts here, or -1 if it is not a proper list. */
  public final int length;

  /** What the pattern matcher has learnt about this term. It never affects equality. */
  public @Nullable Object facts;

  private int hash;

  public Pair(Object car, Object cdr) {
    this.car = car;
    this.cdr = cdr;
    if (cdr instanceof Pair next) {
      length = next.length < 0 ? -1 : next.length + 1;
    } else {
      length = cdr == Constant.EMPTY ? 1 : -1;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return equal(this, other, 0);
  }

  private static boolean equal(Object first, @Nullable Object second, int depth) {
    // Terms that share their parts can be far larger than memory, and as slow to compare.
    if (depth > SHALLOW) {
      Stopped.check();
    }
    Object left = first;
    Object right = second;
    while (left != right) {
      if (!(left instanceof Pair a)) {
        return left.equals(right);
      }
      if (!(right instanceof Pair b)
          || a.length != b.length
          || (a.hash != b.hash && a.hash != 0 && b.hash != 0)
          || (a.car != b.car && !equal(a.car, b.car, depth + 1))) {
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
