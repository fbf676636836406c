package dev.contractum.model.datum;

import dev.contractum.model.source.SideThread;
import org.jspecify.annotations.Nullable;

/** What {@code mcons} makes. */
public final class MutablePair {
  public Object car;
  public Object cdr;

  public MutablePair(Object car, Object cdr) {
    this.car = car;
    this.cdr = cdr;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    SideThread.refuse();
    return this == other
        || (other instanceof MutablePair pair && car.equals(pair.car) && cdr.equals(pair.cdr));
  }

  /** Ignores the content, which may change after a pair has cached this. */
  @Override
  public int hashCode() {
    return 0x3C05;
  }
}
