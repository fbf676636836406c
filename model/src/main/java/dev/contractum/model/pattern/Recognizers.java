package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Rational;
import dev.contractum.model.datum.Symbol;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles patterns to recognizers. */
final class Recognizers {
  private Recognizers() {}

  /** For any pattern; the links serve its side conditions. */
  static Recognizer of(Pattern pattern, List<Object> links, Grammar grammar) {
    Pattern needed = Patterns.withoutIdleNames(pattern);
    return Patterns.isPlain(needed)
        ? ofPlain(needed, grammar)
        : new Searching(needed, links.toArray(), grammar);
  }

  static Recognizer ofPlain(Pattern pattern, Grammar grammar) {
    if (pattern instanceof Pattern.NonTerminal use) {
      return grammar.nonTerminal(use.name());
    }
    if (pattern instanceof Pattern.Literal literal) {
      return new Equal(literal.value());
    }
    if (pattern instanceof Pattern.Sequence sequence) {
      return new ListRecognizer(sequence.items(), grammar);
    }
    if (pattern instanceof Pattern.Builtin builtin) {
      return ofBuiltin(builtin, grammar);
    }
    if (pattern instanceof Pattern.VariableExcept except) {
      SymbolTable<Symbol> excluded = new SymbolTable<>();
      for (Symbol symbol : except.excluded()) {
        excluded.put(symbol, symbol);
      }
      return new VariableOutside(excluded, "");
    }
    if (pattern instanceof Pattern.VariablePrefix prefix) {
      return new VariableOutside(new SymbolTable<>(), prefix.prefix());
    }
    if (pattern instanceof Pattern.HideHole hidden) {
      return ofPlain(hidden.pattern(), grammar);
    }
    if (pattern instanceof Pattern.Cross cross) {
      return grammar.cross(cross);
    }
    return new Searching(pattern, new Object[0], grammar);
  }

  private static Recognizer ofBuiltin(Pattern.Builtin builtin, Grammar grammar) {
    return switch (builtin) {
      case ANY -> Recognizer.ANY;
      case HOLE -> new Equal(Constant.HOLE);
      case VARIABLE -> new VariableOutside(new SymbolTable<>(), "");
      case UNMENTIONED_VARIABLE -> new VariableOutside(grammar.literals(), "");
      case NUMBER, NATURAL, INTEGER, REAL, STRING, BOOLEAN -> new Atom(builtin);
    };
  }

  private static final class Equal extends Recognizer {
    private final Object value;

    Equal(Object value) {
      this.value = value;
    }

    @Override
    public boolean test(Object term) {
      return value.equals(term);
    }
  }

  private static final class VariableOutside extends Recognizer {
    private final SymbolTable<Symbol> excluded;
    private final String prefix;
    private final boolean anyStart;

    VariableOutside(SymbolTable<Symbol> excluded, String prefix) {
      this.excluded = excluded;
      this.prefix = prefix;
      anyStart = prefix.isEmpty();
    }

    @Override
    public boolean test(Object term) {
      return term instanceof Symbol symbol
          && !excluded.contains(symbol)
          && (anyStart || symbol.name().startsWith(prefix));
    }
  }

  private static final class Atom extends Recognizer {
    private final Pattern.Builtin kind;

    Atom(Pattern.Builtin kind) {
      this.kind = kind;
    }

    @Override
    public boolean test(Object term) {
      if (kind == Pattern.Builtin.STRING) {
        return term instanceof String;
      }
      if (kind == Pattern.Builtin.BOOLEAN) {
        return term instanceof Boolean;
      }
      if (term instanceof Long number) {
        return kind != Pattern.Builtin.NATURAL || number >= 0;
      }
      if (term instanceof BigInteger number) {
        return kind != Pattern.Builtin.NATURAL || number.signum() >= 0;
      }
      return (kind == Pattern.Builtin.NUMBER || kind == Pattern.Builtin.REAL)
          && (term instanceof Double || term instanceof Rational);
    }
  }

  /** For patterns with constraints or decompositions: looks for a first match. */
  private static final class Searching extends Recognizer {
    private final Pattern pattern;
    private final Object[] links;
    private final Grammar grammar;
    private @Nullable Program program;

    Searching(Pattern pattern, Object[] links, Grammar grammar) {
      this.pattern = pattern;
      this.links = links;
      this.grammar = grammar;
    }

    @Override
    public boolean test(Object term) {
      if (program == null) {
        program = Program.firstMatch(pattern, grammar);
      }
      return program.run(links, term, Constant.VOID);
    }
  }
}
