package dev.contractum.model.relation;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.pattern.Context;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a step happened. Most steps are never looked at, so it is worked out on request. */
final class RedexPath extends AbstractList<Integer> {
  private final Object before;
  private final Reduct reduct;
  private final boolean byDifference;
  private @Nullable List<Integer> path;

  /**
   * A judgment has no contexts; with {@code byDifference} the changed part stands for its redex.
   */
  RedexPath(Object before, Reduct reduct, boolean byDifference) {
    this.before = before;
    this.reduct = reduct;
    this.byDifference = byDifference;
  }

  @Override
  public Integer get(int index) {
    return path().get(index);
  }

  @Override
  public int size() {
    return path().size();
  }

  private List<Integer> path() {
    if (path == null) {
      List<Integer> found = byDifference ? null : throughContexts();
      path = found != null ? found : difference();
    }
    return path;
  }

  /** Null if a context lies in a renamed copy of the term, or the result has another shape. */
  private @Nullable List<Integer> throughContexts() {
    List<Integer> found = new ArrayList<>();
    for (Context context : reduct.contexts()) {
      Object from = follow(before, found);
      if (from == null || !locate(context.whole(), from, found)) {
        return null;
      }
      found.addAll(context.path());
    }
    return follow(before, found) == null || follow(reduct.term, found) == null ? null : found;
  }

  private static boolean locate(Object wanted, Object term, List<Integer> path) {
    if (term == wanted) {
      return true;
    }
    int index = 0;
    for (Object rest = term; rest instanceof Pair cell; rest = cell.cdr) {
      path.add(index++);
      if (locate(wanted, cell.car, path)) {
        return true;
      }
      path.remove(path.size() - 1);
    }
    return false;
  }

  private static @Nullable Object follow(Object term, List<Integer> path) {
    Object at = term;
    for (int index : path) {
      if (index >= Lists.length(at)) {
        return null;
      }
      at = Lists.toJava(at).get(index);
    }
    return at;
  }

  /** Goes down as long as exactly one element differs. */
  private List<Integer> difference() {
    List<Integer> found = new ArrayList<>();
    List<Object> old = Lists.toJava(before);
    List<Object> changed = Lists.toJava(reduct.term);
    while (old.size() == changed.size()) {
      List<Integer> differing = new ArrayList<>();
      for (int i = 0; i < old.size(); i++) {
        if (!old.get(i).equals(changed.get(i))) {
          differing.add(i);
        }
      }
      if (differing.size() != 1) {
        break;
      }
      found.addAll(differing);
      old = Lists.toJava(old.get(differing.get(0)));
      changed = Lists.toJava(changed.get(differing.get(0)));
    }
    return found;
  }
}
