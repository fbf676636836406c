package dev.contractum.model.graph;

import dev.contractum.model.api.Language;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.LinkedHashMap;
import java.util.Map;

/** Takes the marks off fresh names such as {@code x«12»} wherever that changes no meaning. */
public final class FreshNames {
  /** Terms with more pairs than this, counted as a tree, are left as they are. */
  private static final int MOST_PAIRS = 4000;

  private static final int MOST_TRIALS = 24;

  private final Map<Symbol, Symbol> plain = new LinkedHashMap<>();
  private int pairs;

  private FreshNames() {}

  /** A term that is α-equivalent to the given one and has as few marks as is quickly found. */
  public static Object plain(Object term, Language language) {
    FreshNames names = new FreshNames();
    names.collect(term);
    if (names.plain.isEmpty() || names.pairs > MOST_PAIRS) {
      return term;
    }
    Object key = language.key(term);
    Object best = rename(term, names.plain);
    if (language.key(best).equals(key)) {
      return best;
    }
    best = term;
    int trials = 0;
    for (Map.Entry<Symbol, Symbol> name : names.plain.entrySet()) {
      Object trial = rename(best, Map.of(name.getKey(), name.getValue()));
      if (language.key(trial).equals(key)) {
        best = trial;
      }
      if (++trials == MOST_TRIALS) {
        break;
      }
    }
    return best;
  }

  private void collect(Object term) {
    Object rest = term;
    for (; rest instanceof Pair pair && pairs++ < MOST_PAIRS; rest = pair.cdr) {
      collect(pair.car);
    }
    if (rest instanceof Symbol symbol && symbol.name().endsWith("»")) {
      int mark = symbol.name().indexOf('«');
      if (mark > 0) {
        plain.putIfAbsent(symbol, Symbol.of(symbol.name().substring(0, mark)));
      }
    }
  }

  private static Object rename(Object term, Map<Symbol, Symbol> names) {
    if (term instanceof Pair pair) {
      Object car = rename(pair.car, names);
      Object cdr = rename(pair.cdr, names);
      return car == pair.car && cdr == pair.cdr ? pair : new Pair(car, cdr);
    }
    return term instanceof Symbol symbol ? names.getOrDefault(symbol, symbol) : term;
  }
}
