package dev.contractum.model.pattern;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import org.jspecify.annotations.Nullable;

/** What the matcher must know of a language's binding forms. */
public interface Binders {
  /** Whether a list that starts with this symbol could be a binding form. */
  boolean mayStartForm(Symbol head);

  /**
   * The term, with its own bound names replaced by fresh ones if it is a binding form; null for a
   * form that fails the test, which spares it the renaming.
   */
  @Nullable Object open(Pair term, Recognizer test);

  boolean equivalent(Object left, Object right);
}
