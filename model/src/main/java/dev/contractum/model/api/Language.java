package dev.contractum.model.api;

import java.util.List;

/** A grammar with its binding forms. */
public interface Language {
  String name();

  /** In the order of definition, aliases too. */
  List<String> nonTerminals();

  boolean matches(String nonTerminal, Object term);

  /**
   * An object whose {@code equals} and {@code hashCode} make α-equivalent terms one. It is the term
   * itself in a language without binding forms.
   */
  Object key(Object term);
}
