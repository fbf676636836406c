package dev.contractum.model.datum;

import dev.contractum.model.source.SideThread;
import org.jspecify.annotations.Nullable;

/** A box. */
public final class Box {
  public Object value;

  public Box(Object value) {
    this.value = value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    SideThread.refuse();
    return this == other || (other instanceof Box box && value.equals(box.value));
  }

  /** Ignores the content, which may change after a pair has cached this. */
  @Override
  public int hashCode() {
    return 0xB0C5;
  }
}
