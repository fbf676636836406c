package dev.contractum.model.graph;

import dev.contractum.model.api.Language;
import dev.contractum.model.binding.FreshMarks;
import dev.contractum.model.datum.Symbol;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Takes the marks off fresh names such as {@code x«12»} wherever that changes no meaning. */
public final class FreshNames {
  /** Terms with more pairs than this, counted as a tree, are left as they are. */
  private static final int MOST_PAIRS = 4000;

  private static final int MOST_TRIALS = 24;

  private FreshNames() {}

  /** A term that is α-equivalent to the given one and has as few marks as is quickly found. */
  public static Object plain(Object term, Language language) {
    Set<Symbol> marked = new LinkedHashSet<>();
    FreshMarks marks = new FreshMarks(MOST_PAIRS);
    marks.survey(
        term,
        symbol -> {
          if (!FreshMarks.stem(symbol).equals(symbol)) {
            marked.add(symbol);
          }
        });
    if (marked.isEmpty() || marks.gaveUp()) {
      return term;
    }
    Object key = language.key(term);
    Object best = FreshMarks.strip(term, marked::contains);
    if (language.key(best).equals(key)) {
      return best;
    }
    best = term;
    for (Symbol name : List.copyOf(marked).subList(0, Math.min(marked.size(), MOST_TRIALS))) {
      Object trial = FreshMarks.strip(best, name::equals);
      if (language.key(trial).equals(key)) {
        best = trial;
      }
    }
    return best;
  }
}
