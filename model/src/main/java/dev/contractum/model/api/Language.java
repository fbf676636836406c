package dev.contractum.model.api;

import dev.contractum.model.datum.Symbol;
import java.util.List;
import java.util.Set;

/** A grammar with its binding forms. */
public interface Language {
  String name();

  /** In the order of definition, aliases too. */
  List<String> nonTerminals();

  /** The symbols that the grammar mentions as themselves. */
  default Set<Symbol> literals() {
    return Set.of();
  }

  boolean matches(String nonTerminal, Object term);

  /**
   * An object whose {@code equals} and {@code hashCode} make α-equivalent terms one. It is the term
   * itself in a language without binding forms.
   */
  Object key(Object term);
}
