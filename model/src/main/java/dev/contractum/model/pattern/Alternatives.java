package dev.contractum.model.pattern;

import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A non-terminal's alternatives, sorted by the terms that each could match. Order is kept. */
final class Alternatives<T> {
  private final List<T> all = new ArrayList<>();
  private final List<Pattern> patterns = new ArrayList<>();

  void add(T alternative, Pattern pattern) {
    all.add(alternative);
    patterns.add(Patterns.core(pattern));
  }

  /** Those that could match something other than a pair. */
  T[] forAtoms(T[] none) {
    List<T> found = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (!(patterns.get(i) instanceof Pattern.Sequence sequence)
          || Patterns.repeats(sequence.items()) == sequence.items().size()) {
        found.add(all.get(i));
      }
    }
    return found.toArray(none);
  }

  /** Those that could match a pair with this head; null stands for a head that none demands. */
  T[] forPairs(@Nullable Symbol head, T[] none) {
    List<T> found = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Symbol demanded = Patterns.head(patterns.get(i));
      if (demanded == null ? mayMatchPair(patterns.get(i)) : demanded == head) {
        found.add(all.get(i));
      }
    }
    return found.toArray(none);
  }

  SymbolTable<T[]> byHead(T[] none) {
    SymbolTable<T[]> table = new SymbolTable<>();
    for (Pattern pattern : patterns) {
      Symbol head = Patterns.head(pattern);
      if (head != null && !table.contains(head)) {
        table.put(head, forPairs(head, none));
      }
    }
    return table;
  }

  private static boolean mayMatchPair(Pattern pattern) {
    if (pattern instanceof Pattern.Builtin) {
      return pattern == Pattern.Builtin.ANY || pattern == Pattern.Builtin.HOLE;
    }
    return !(pattern instanceof Pattern.Literal
        || pattern instanceof Pattern.VariableExcept
        || pattern instanceof Pattern.VariablePrefix);
  }
}
