package dev.contractum.model.explain;

import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import java.util.List;

/** Decides, erring towards no, whether one pattern matches every term that another matches. */
record Coverings(Grammar grammar) {
  /** Productions are unfolded only so deep, as a grammar may be circular. */
  private static final int DEEPEST = 8;

  boolean covers(Pattern general, Pattern specific) {
    return Patterns.isPlain(Patterns.withoutIdleNames(general))
        && covers(Patterns.plain(general), Patterns.plain(specific), 0);
  }

  private boolean covers(Pattern general, Pattern specific, int unfolded) {
    if (general == Pattern.Builtin.ANY || general.equals(specific)) {
      return true;
    }
    if (general instanceof Pattern.NonTerminal use) {
      return unfolded < DEEPEST
          && grammar.productions(use.name()).stream()
              .map(production -> Patterns.withoutIdleNames(production.pattern()))
              .anyMatch(
                  production ->
                      Patterns.isPlain(production) && covers(production, specific, unfolded + 1));
    }
    if (specific instanceof Pattern.Literal literal) {
      return !(general instanceof Pattern.InHole)
          && grammar.recognizer(general, List.of()).test(literal.value());
    }
    if (general instanceof Pattern.Sequence wide && specific instanceof Pattern.Sequence narrow) {
      return covers(wide.items(), narrow.items(), unfolded);
    }
    List<Pattern> numbers =
        List.of(
            Pattern.Builtin.NUMBER,
            Pattern.Builtin.REAL,
            Pattern.Builtin.INTEGER,
            Pattern.Builtin.NATURAL);
    return numbers.contains(general) && numbers.indexOf(general) < numbers.indexOf(specific);
  }

  private boolean covers(List<Pattern.Item> wide, List<Pattern.Item> narrow, int unfolded) {
    if (wide.isEmpty()) {
      return narrow.isEmpty();
    }
    Pattern.Item first = wide.get(0);
    List<Pattern.Item> rest = wide.subList(1, wide.size());
    if (first.repeated() && covers(rest, narrow, unfolded)) {
      return true;
    }
    return !narrow.isEmpty()
        && (first.repeated() || !narrow.get(0).repeated())
        && covers(first.pattern(), narrow.get(0).pattern(), unfolded)
        && covers(first.repeated() ? wide : rest, narrow.subList(1, narrow.size()), unfolded);
  }
}
