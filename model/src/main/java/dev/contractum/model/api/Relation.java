package dev.contractum.model.api;

import dev.contractum.model.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a graph explores: a reduction relation, or a judgment with one input and one output. */
public interface Relation {
  /** A rule as written; the name is empty for a rule without one. */
  record Rule(String name, @Nullable Span span) {}

  /** A value that may be explorable, as a judgment is if its mode is input, output. */
  interface Holder {
    @Nullable Relation asRelation();
  }

  /** The relation that a model's value stands for, or null. */
  static @Nullable Relation behind(Object value) {
    return value instanceof Relation relation
        ? relation
        : value instanceof Holder holder ? holder.asRelation() : null;
  }

  Language language();

  List<Rule> rules();

  /** Every step from the term, in Redex's order. */
  List<Step> steps(Object term);
}
