package dev.contractum.model.datum;

import org.jspecify.annotations.Nullable;

/** A keyword; the name is without its {@code #:}. */
public record Keyword(String name) implements Comparable<Keyword> {
  @Override
  public int compareTo(Keyword other) {
    return name.compareTo(other.name);
  }

  // A record's own equals and hashCode are linked at first use, which slows a cold start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Keyword keyword && name.equals(keyword.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode() + 35;
  }

  @Override
  public String toString() {
    return "#:" + name;
  }
}
