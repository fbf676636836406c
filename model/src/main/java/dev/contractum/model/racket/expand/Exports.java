package dev.contractum.model.racket.expand;

import dev.contractum.model.datum.Symbol;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The names that a module, or a require specification, offers. */
public interface Exports {
  @Nullable Binding find(Symbol name);

  Collection<Symbol> names();

  /** Whether these come from a library of ours, whose names any model's own export shadows. */
  boolean isBuiltIn();
}
