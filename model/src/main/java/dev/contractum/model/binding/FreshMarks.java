package dev.contractum.model.binding;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Finds and removes the marks of fresh names such as {@code x«12»}, in terms that are to be shown.
 */
public final class FreshMarks {
  private int pairsLeft;

  /** A search that gives up after this many pairs, counted as a tree over all its terms. */
  public FreshMarks(int mostPairs) {
    pairsLeft = mostPairs;
  }

  /** Visits each symbol of a term, marked or not, from left to right. */
  public void survey(Object term, Consumer<Symbol> visit) {
    Object rest = term;
    for (; rest instanceof Pair pair && pairsLeft-- > 0; rest = pair.cdr) {
      survey(pair.car, visit);
    }
    if (rest instanceof Symbol symbol) {
      visit.accept(symbol);
    }
  }

  /** Whether the terms were too large to be surveyed to their ends. */
  public boolean gaveUp() {
    return pairsLeft < 0;
  }

  /** The symbol without its marks. */
  public static Symbol stem(Symbol symbol) {
    int mark = symbol.name().endsWith("»") ? symbol.name().indexOf('«') : 0;
    return mark > 0 ? Symbol.of(symbol.name().substring(0, mark)) : symbol;
  }

  /** The term with the chosen symbols unmarked. It shares the parts that stay as they are. */
  public static Object strip(Object term, Predicate<Symbol> chosen) {
    if (term instanceof Pair pair) {
      Object car = strip(pair.car, chosen);
      Object cdr = strip(pair.cdr, chosen);
      return car == pair.car && cdr == pair.cdr ? pair : new Pair(car, cdr);
    }
    return term instanceof Symbol symbol && chosen.test(symbol) ? stem(symbol) : term;
  }
}
