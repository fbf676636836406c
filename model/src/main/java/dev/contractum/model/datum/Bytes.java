package dev.contractum.model.datum;

import dev.contractum.model.source.SideThread;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A byte string. */
public final class Bytes {
  public final byte[] items;

  public Bytes(byte[] items) {
    this.items = items;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    SideThread.refuse();
    return other instanceof Bytes bytes && Arrays.equals(items, bytes.items);
  }

  /** Ignores the bytes, which may change after a pair has cached this. */
  @Override
  public int hashCode() {
    return items.length + 0xB17E;
  }
}
