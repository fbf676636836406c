package dev.contractum.model.relation;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.source.Span;
import org.jspecify.annotations.Nullable;

/** A condition of a clause beyond its left side, as plain data. It may bind further variables. */
public sealed interface Premise {
  /** The term matches the pattern. If {@code required}, anything else is an error. */
  record Where(Pattern pattern, Template term, boolean required, @Nullable Span span)
      implements Premise {}

  /** The term is not false. */
  record Condition(Template term, @Nullable Span span) implements Premise {}

  /**
   * A judgment holds.
   *
   * @param link the judgment, as in {@link Template.Apply}
   * @param inputs the list of its inputs; if {@code repeated}, a list of such under one ellipsis
   * @param outputs the same for its outputs
   */
  record Holds(
      int link, Template.Sequence inputs, Pattern outputs, boolean repeated, @Nullable Span span)
      implements Premise {}

  /**
   * Binds a variable to a symbol that is neither in the term being reduced nor in another term.
   *
   * @param wish the symbol to start from; for several, one symbol or a list of as many
   * @param oneForEach if given, a list: the variable is bound to as many symbols
   */
  record Fresh(Symbol variable, Template wish, Template avoided, @Nullable Template oneForEach)
      implements Premise {}
}
