package dev.contractum.model.pattern;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a term does not match a pattern: its smallest part at fault.
 *
 * @param path the list indexes that lead to the subterm
 */
public record Mismatch(List<Integer> path, Object subterm, Pattern expected) {
  /** For a term that does not match. Names and side conditions are not looked at. */
  public static Mismatch find(Pattern pattern, Object term, Grammar grammar) {
    return new Finder(grammar).find(Patterns.plain(pattern), term, new ArrayList<>());
  }

  public String describe() {
    return Printer.briefTerm(subterm) + " does not match " + Patterns.show(expected);
  }

  private record Finder(Grammar grammar) {
    Mismatch find(Pattern start, Object whole, List<Integer> path) {
      Pattern pattern = start;
      Object term = whole;
      while (true) {
        Fault fault = inside(pattern, term);
        if (fault == null) {
          return new Mismatch(path, term, pattern);
        }
        path.add(fault.index);
        pattern = fault.pattern;
        term = fault.term;
      }
    }

    /** The first element at fault under the production that the term comes nearest to. */
    private @Nullable Fault inside(Pattern pattern, Object term) {
      Pattern core = Patterns.core(pattern);
      if (!(core instanceof Pattern.NonTerminal use)) {
        return core instanceof Pattern.Sequence list ? inList(list.items(), term) : null;
      }
      Fault nearest = null;
      for (Production production : grammar.nonTerminal(use.name()).flattened()) {
        Pattern shape = Patterns.plain(production.pattern());
        Fault fault = shape instanceof Pattern.Sequence list ? inList(list.items(), term) : null;
        if (fault != null && (nearest == null || fault.score > nearest.score)) {
          nearest = fault;
        }
      }
      return nearest;
    }

    private @Nullable Fault inList(List<Pattern.Item> items, Object term) {
      int repeats = Patterns.repeats(items);
      int spare = Lists.length(term) - (items.size() - repeats);
      if (repeats > 1 || spare < 0 || (repeats == 0 && spare > 0)) {
        return null;
      }
      List<Object> elements = Lists.toJava(term);
      Fault first = null;
      int score = 0;
      int index = 0;
      for (Pattern.Item item : items) {
        Recognizer test = Recognizers.ofPlain(item.pattern(), grammar);
        boolean literal = item.pattern() instanceof Pattern.Literal;
        for (int left = item.repeated() ? spare : 1; left > 0; left--, index++) {
          Object element = elements.get(index);
          if (test.test(element)) {
            score += literal ? elements.size() : 1;
          } else if (literal || (index == 0 && isKeyword(element) && elements.size() > 1)) {
            return null;
          } else if (first == null) {
            first = new Fault(index, item.pattern(), element, 0);
          }
        }
      }
      return first == null ? null : new Fault(first.index, first.pattern, first.term, score);
    }

    private boolean isKeyword(Object element) {
      return element instanceof Symbol symbol && grammar.literals().contains(symbol);
    }
  }

  private record Fault(int index, Pattern pattern, Object term, int score) {}
}
