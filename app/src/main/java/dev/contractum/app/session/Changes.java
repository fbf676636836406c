package dev.contractum.app.session;

import dev.contractum.model.api.Step;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which parts of a term a step rewrites. */
final class Changes {
  /** A rule that rewrites a whole term longer than this is shown by what it changed. */
  private static final int SHORT_TERM = 60;

  private static final int MOST_PARTS = 8;
  private static final int DEEPEST = 40;

  private Changes() {}

  /**
   * The paths to highlight, in the term and in its result alike: the redex, or for a rule over a
   * whole machine state, the components that differ.
   */
  static List<List<Integer>> of(Object term, Step step) {
    var paths = new ArrayList<List<Integer>>();
    if (step.redex().isEmpty()
        && Printer.show(term, Printer.Mode.TERM, SHORT_TERM + 1).length() > SHORT_TERM) {
      collect(term, step.result(), List.of(), paths);
    }
    return paths.isEmpty() || paths.size() > MOST_PARTS ? List.of(step.redex()) : paths;
  }

  private static void collect(
      Object before, Object after, List<Integer> path, List<List<Integer>> paths) {
    if (before.equals(after)) {
      return;
    }
    int length = Lists.isList(before) && Lists.isList(after) ? Lists.length(before) : -1;
    if (length < 0 || length != Lists.length(after) || path.size() >= DEEPEST) {
      paths.add(path);
      return;
    }
    List<Object> olds = Lists.toJava(before);
    List<Object> news = Lists.toJava(after);
    // A list that keeps no more than its keyword has been replaced, not changed in places.
    int first = length > 2 && olds.get(0) instanceof Symbol ? 1 : 0;
    if (length > 1
        && IntStream.range(first, length).noneMatch(i -> olds.get(i).equals(news.get(i)))) {
      paths.add(path);
      return;
    }
    for (int i = 0; i < length; i++) {
      List<Integer> deeper = Stream.concat(path.stream(), Stream.of(i)).toList();
      collect(olds.get(i), news.get(i), deeper, paths);
    }
  }
}
