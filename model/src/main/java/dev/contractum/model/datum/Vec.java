package dev.contractum.model.datum;

import dev.contractum.model.source.SideThread;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A vector. */
public final class Vec {
  public final Object[] items;

  public Vec(Object[] items) {
    this.items = items;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    SideThread.refuse();
    return other instanceof Vec vector && Arrays.equals(items, vector.items);
  }

  /** Ignores the items, which may change after a pair has cached this. */
  @Override
  public int hashCode() {
    return items.length + 0x7EC;
  }
}
