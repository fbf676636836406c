package dev.contractum.model.racket.expand;

import dev.contractum.model.reader.Syntax;
import org.jspecify.annotations.Nullable;

/** A macro that may stand as the target of {@code set!}. */
public interface Assignable extends Macro {
  /** What the whole {@code set!} form becomes, or null if this name cannot be assigned. */
  @Nullable Syntax rewriteAssignment(Syntax form, Scope scope);
}
