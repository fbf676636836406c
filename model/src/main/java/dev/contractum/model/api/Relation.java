package dev.contractum.model.api;

import dev.contractum.model.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a graph explores: a reduction relation, or a judgment with one input and one output. */
public interface Relation {
  /** A rule as written; the name is empty for a rule without one. */
  record Rule(String name, @Nullable Span span) {}

  Language language();

  List<Rule> rules();

  /** Every step from the term, in Redex's order. */
  List<Step> steps(Object term);
}
