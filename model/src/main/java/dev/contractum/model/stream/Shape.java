package dev.contractum.model.stream;

import java.util.List;

/** A production of a context-free grammar, from which {@link GrammarNetwork} makes a stream. */
public sealed interface Shape {
  /** These terms, all of one cost. */
  record Atoms(long cost, List<Object> terms) implements Shape {}

  /** A non-terminal. */
  record Name(String name) implements Shape {}

  record Choice(List<Shape> options) implements Shape {}

  /** The cost rule is a {@link CostRule.Sum}, as is that of {@link Both}. */
  record Mapped(Shape part, Mapping mapping) implements Shape {
    // A record's own hashCode is linked at first use, and so is that of each record within.
    @Override
    public int hashCode() {
      return mapping.term().hashCode();
    }
  }

  record Both(Shape left, Shape right, Pairing pairing) implements Shape {}

  /** Lists of any length, the empty one too, each of which costs what its elements do. */
  record Repeated(Shape element) implements Shape {}
}
