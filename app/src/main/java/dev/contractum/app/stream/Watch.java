package dev.contractum.app.stream;

import dev.contractum.model.source.ModelError;
import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Display;
import dev.contractum.model.stream.Enumeration;
import dev.contractum.model.stream.History;
import dev.contractum.model.stream.Moment;
import dev.contractum.model.stream.Term;
import dev.contractum.viz.stream.Folds;
import dev.contractum.viz.stream.Picture;
import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One stream being watched. It belongs to the engine's thread. */
final class Watch {
  private static final long COSTS_AHEAD = 10;

  /** Counting goes through every lower cost, which beyond this one would hold up the animation. */
  private static final long HIGHEST_COUNTED = 300;

  final History history;
  private @Nullable Enumeration enumeration;
  private String note = "";

  Watch(CStream stream) {
    history = new History(stream);
    try {
      Enumeration levels = Enumeration.of(stream);
      if (levels.obstacle() == null) {
        enumeration = levels;
      } else {
        note = "The terms so far. This stream's cannot be counted without generating them.";
      }
    } catch (ModelError error) {
      note = error.getMessage();
    }
  }

  Shown at(int position, Folds folds) {
    Moment moment = history.at(position);
    NavigableMap<Long, BigInteger> totals = totals(moment.terms());
    return new Shown(
        moment, Picture.of(moment, folds), new Display(moment.network()), totals, note);
  }

  private NavigableMap<Long, BigInteger> totals(List<Term> terms) {
    long cost = terms.isEmpty() ? 1 : terms.get(terms.size() - 1).cost();
    if (enumeration != null && cost <= HIGHEST_COUNTED) {
      try {
        return enumeration.counts(cost + COSTS_AHEAD);
      } catch (ModelError error) {
        enumeration = null;
        note = error.getMessage();
      }
    }
    return new TreeMap<>();
  }
}
