package dev.contractum.model.datum;

import org.jspecify.annotations.Nullable;

/** The values that are only themselves. */
public final class Constant {
  public static final Constant EMPTY = new Constant("()");
  public static final Constant VOID = new Constant("#<void>");
  public static final Constant EOF = new Constant("#<eof>");

  /** Redex's hole. */
  public static final Constant HOLE = new Constant("hole");

  private final String written;

  private Constant(String written) {
    this.written = written;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return written.hashCode();
  }

  @Override
  public String toString() {
    return written;
  }
}
