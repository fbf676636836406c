package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Pair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A context as a match finds it: two places. It becomes a term with a hole only on demand. */
public final class Context {
  private final Place root;
  private final Place hole;

  Context(Place root, Place hole) {
    this.root = root;
    this.hole = hole;
  }

  /** Rebuilds the spine between the hole and the root, and nothing else. */
  Object plug(Object filler) {
    Object term = filler;
    for (Place at = hole; at != root && at.parent != null; at = at.parent) {
      term = at.replaced(term);
    }
    return term;
  }

  /** Fills the hole of any term; one without a hole stays as it is. */
  public static Object plug(Object context, Object filler, MatchSettings settings) {
    Grammar grammar = settings.hiding;
    if (grammar != null && countHoles(context) > 1) {
      Context visible = withVisibleHole(context, grammar);
      if (visible != null) {
        return visible.plug(filler);
      }
    }
    Object filled = fillFirstHole(context, filler);
    return filled == null ? context : filled;
  }

  /** The grammar knows which of several holes is not hidden, as one in a continuation is. */
  private static @Nullable Context withVisibleHole(Object term, Grammar grammar) {
    for (Grammar.Definition definition : grammar.definitions()) {
      Places places = grammar.nonTerminal(definition.names().get(0)).walk().from(term);
      for (int i = 0; i < places.size; i++) {
        if (places.items[i].focus == Constant.HOLE) {
          return new Context(places.root, places.items[i]);
        }
      }
    }
    return null;
  }

  private static int countHoles(Object term) {
    int count = term == Constant.HOLE ? 1 : 0;
    for (Object rest = term; rest instanceof Pair cell; rest = cell.cdr) {
      count += countHoles(cell.car);
    }
    return count;
  }

  private static @Nullable Object fillFirstHole(Object term, Object filler) {
    if (term == Constant.HOLE) {
      return filler;
    }
    int index = 0;
    for (Object rest = term; rest instanceof Pair cell; rest = cell.cdr) {
      Object filled = fillFirstHole(cell.car, filler);
      if (filled != null) {
        return Segment.copy(term, index, new Pair(filled, cell.cdr));
      }
      index++;
    }
    return null;
  }

  /** The term that was decomposed. */
  public Object whole() {
    return root.focus;
  }

  /** The list indexes that lead from the root to the hole. */
  public List<Integer> path() {
    List<Integer> path = new ArrayList<>();
    for (Place at = hole; at != root && at.parent != null; at = at.parent) {
      path.add(at.index());
    }
    Collections.reverse(path);
    return path;
  }
}
