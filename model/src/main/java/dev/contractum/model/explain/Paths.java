package dev.contractum.model.explain;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Places in a term, as lists of indexes. */
final class Paths {
  /** A subterm with its place in the whole. */
  record Located(List<Integer> path, Object term) {}

  /** Stands in a term for a moment, so that its place can be found. */
  static final Symbol MARKER = Symbol.uninterned("marker");

  private Paths() {}

  static List<Integer> join(List<Integer> first, List<Integer> second) {
    List<Integer> joined = new ArrayList<>(first);
    joined.addAll(second);
    return joined;
  }

  /** The subterm at a path, or as far along it as the term goes. */
  static Object at(Object term, List<Integer> path) {
    Object part = term;
    for (int index : path) {
      List<Object> elements = Lists.toJava(part);
      if (index >= elements.size()) {
        break;
      }
      part = elements.get(index);
    }
    return part;
  }

  /** The leftmost outermost subterm that passes the test, or null. */
  static @Nullable Located find(Object term, Predicate<Object> test) {
    List<Integer> path = new ArrayList<>();
    Object found = search(term, test, path);
    return found == null ? null : new Located(path, found);
  }

  /** The place of the marker, or the root if there is none. */
  static List<Integer> ofMarker(Object term) {
    Located found = find(term, part -> part == MARKER);
    return found == null ? List.of() : found.path();
  }

  /** The term with a filler wherever the marker is. */
  static Object fill(Object term, Object filler) {
    if (term instanceof Pair cell) {
      return new Pair(fill(cell.car, filler), fill(cell.cdr, filler));
    }
    return term == MARKER ? filler : term;
  }

  private static @Nullable Object search(Object term, Predicate<Object> test, List<Integer> path) {
    if (test.test(term)) {
      return term;
    }
    int index = 0;
    for (Object rest = term; rest instanceof Pair cell; rest = cell.cdr) {
      path.add(index++);
      Object found = search(cell.car, test, path);
      if (found != null) {
        return found;
      }
      path.remove(path.size() - 1);
    }
    return null;
  }
}
