package dev.contractum.model.racket.eval;

import org.jspecify.annotations.Nullable;

/** Storage that closures share. It holds null until the variable's definition has run. */
final class Cell {
  @Nullable Object value;

  Cell() {}

  Cell(Object value) {
    this.value = value;
  }
}
