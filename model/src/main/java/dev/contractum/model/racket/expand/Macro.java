package dev.contractum.model.racket.expand;

import dev.contractum.model.reader.Syntax;

/** Rewrites a use to other syntax, which may be a definition. {@link Quasi} helps to write one. */
public interface Macro extends Binding {
  Syntax rewrite(Syntax form, Scope scope);
}
