package dev.contractum.model.pattern;

import org.jspecify.annotations.Nullable;

/** The state of one model that matching depends on. */
public abstract class MatchSettings {
  final FactTable facts = new FactTable();

  /** Of the grammars with a {@code hide-hole}, the one that was made or decomposed by last. */
  @Nullable Grammar hiding;

  /** Whether a side condition may be assumed to give the same answer for the same term. */
  public abstract boolean caching();
}
