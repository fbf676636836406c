package dev.contractum.model.pattern;

import dev.contractum.model.datum.Symbol;

/** What the matcher must know of a language's binding forms. */
public interface Binders {
  /** Whether a list that starts with this symbol could be a binding form. */
  boolean mayStartForm(Symbol head);

  boolean isForm(Object term);

  /** A binding form with its own bound names replaced by fresh ones. */
  Object open(Object form);

  boolean equivalent(Object left, Object right);
}
