package dev.contractum.model.pattern;

import dev.contractum.model.datum.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Redex pattern as plain data. Non-terminals are names, so any grammar may interpret it. */
public sealed interface Pattern {
  /** The patterns that need no grammar and no argument. */
  enum Builtin implements Pattern {
    ANY("any"),
    NUMBER("number"),
    NATURAL("natural"),
    INTEGER("integer"),
    REAL("real"),
    STRING("string"),
    BOOLEAN("boolean"),
    VARIABLE("variable"),
    UNMENTIONED_VARIABLE("variable-not-otherwise-mentioned"),
    HOLE("hole");

    private final String written;

    Builtin(String written) {
      this.written = written;
    }

    public static @Nullable Builtin named(String name) {
      for (Builtin builtin : values()) {
        if (builtin.written.equals(name)) {
          return builtin;
        }
      }
      return null;
    }

    public String written() {
      return written;
    }
  }

  /** Matches what is {@code equal?} to the value. */
  record Literal(Object value) implements Pattern {}

  /** Any symbol but these. */
  record VariableExcept(List<Symbol> excluded) implements Pattern {}

  /** Any symbol that starts so. */
  record VariablePrefix(String prefix) implements Pattern {}

  /** A use of a non-terminal that binds nothing. */
  record NonTerminal(Symbol name) implements Pattern {}

  /** The terms of one non-terminal with a hole in the place of another. */
  record Cross(Symbol nonTerminal, Symbol atHole) implements Pattern {}

  /** Binds the term; all terms under one name are α-equivalent. */
  record Named(Symbol name, Pattern pattern) implements Pattern {}

  /** A {@code _!_} name: all terms under it differ, at whatever ellipsis depth. */
  record Distinct(Symbol name, Pattern pattern) implements Pattern {}

  /** A decomposition into a context and what stands in its hole. */
  record InHole(Pattern context, Pattern focus) implements Pattern {}

  /** A pattern whose holes no decomposition sees. */
  record HideHole(Pattern pattern) implements Pattern {}

  /** A pattern that matches only where the guard is not false. */
  record SideCondition(Pattern pattern, Template.Escape guard) implements Pattern {}

  /** A proper list. */
  record Sequence(List<Item> items) implements Pattern {}

  /**
   * One element of a list pattern.
   *
   * @param length for a named ellipsis, the pattern that the number of repetitions must match
   */
  record Item(Pattern pattern, boolean repeated, @Nullable Pattern length) {
    public static Item single(Pattern pattern) {
      return new Item(pattern, false, null);
    }

    public static Item repeat(Pattern pattern) {
      return new Item(pattern, true, null);
    }
  }
}
