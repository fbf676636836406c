package dev.contractum.model.racket.library;

import java.util.Iterator;
import java.util.function.Supplier;

/** What {@code in-range} and its like give: a way to start an iteration afresh. */
final class Sequence {
  final Supplier<Iterator<Object>> start;
  final boolean isStream;

  Sequence(boolean isStream, Supplier<Iterator<Object>> start) {
    this.start = start;
    this.isStream = isStream;
  }

  @Override
  public String toString() {
    return isStream ? "#<stream>" : "#<sequence>";
  }
}
