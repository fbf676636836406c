package dev.contractum.model.pattern;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Redex term template as plain data. Whatever belongs to the host language is a <em>link</em>: an
 * index into an array of values that comes with each use, so that compiled code is shared.
 */
public sealed interface Template {
  /** A fixed term. */
  record Quote(Object value) implements Template {}

  /** A variable that a pattern of the same clause has bound. */
  record Variable(Symbol name) implements Template {}

  /** A link that is itself the term, or a list of terms nested {@code depth} deep. */
  record Given(int link, int depth) implements Template {}

  /** A link to a procedure, called on the values of some variables; depth is as for Given. */
  record Escape(int link, List<Symbol> arguments, int depth) implements Template {}

  /** A call. The link is a {@link TermFunction}, or a procedure of no arguments that gives one. */
  record Apply(int link, Template arguments, @Nullable Span span) implements Template {}

  /** A context with its hole filled. */
  record Plug(Template context, Template filler) implements Template {}

  /** A list, which ends in the tail. */
  record Sequence(List<Item> items, Template tail, @Nullable Span span) implements Template {}

  /** One element of a list, followed by some ellipses; a spliced one gives a list of elements. */
  record Item(Template template, int ellipses, boolean spliced) {}
}
