package dev.contractum.model.racket.expand;

import dev.contractum.model.reader.Syntax;

/**
 * A definition form written in Java. A class may be a {@link Form} as well, as {@code begin} is.
 */
public interface Definer extends Binding {
  /**
   * The first pass over a body: binds the form's names, and leaves the expansion of its expressions
   * to {@link Body#add}, since they may use names that are defined further down.
   */
  void declare(Syntax form, Body body);
}
