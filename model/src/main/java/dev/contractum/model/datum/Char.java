package dev.contractum.model.datum;

import org.jspecify.annotations.Nullable;

/** A character: one Unicode code point. */
public record Char(int codePoint) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Char character && codePoint == character.codePoint;
  }

  @Override
  public int hashCode() {
    return codePoint * 31 + 7;
  }
}
