package dev.contractum.model.pattern;

import org.jspecify.annotations.Nullable;

/** The state of one model that matching depends on. */
public abstract class MatchSettings {
  final FactTable facts = new FactTable();

  /** Whether a side condition may be assumed to give the same answer for the same term. */
  public abstract boolean caching();

  /** The grammar of the rule or clause at work, if any. */
  public abstract @Nullable Grammar currentGrammar();
}
