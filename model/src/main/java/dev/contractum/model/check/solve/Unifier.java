package dev.contractum.model.check.solve;

import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.pattern.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Equations and sorts over terms with unknowns, which can be undone. It refuses only what cannot
 * hold; what it lets pass may still fail once the term is complete.
 */
final class Unifier {
  private static final int SAMPLES = 40;

  /** What to restore: an unknown's earlier sorts, or that nothing is known of a list. */
  private record Change(Object place, List<Sort> sorts) {}

  private final List<Change> trail = new ArrayList<>();
  private final IdentityHashMap<Sort, Map<Sort, Boolean>> overlaps = new IdentityHashMap<>();
  private final IdentityHashMap<Sort, Outline[]> alternatives = new IdentityHashMap<>();

  /** Lists whose unknowns already bear what a sort demands of them. */
  private final IdentityHashMap<Object, Sort> constrained = new IdentityHashMap<>();

  int mark() {
    return trail.size();
  }

  void undo(int mark) {
    while (trail.size() > mark) {
      Change change = trail.remove(trail.size() - 1);
      if (change.place instanceof Unknown unknown) {
        unknown.value = null;
        unknown.sorts = change.sorts;
      } else {
        constrained.remove(change.place);
      }
    }
  }

  static Object follow(Object term) {
    Object at = term;
    while (at instanceof Unknown unknown && unknown.value != null) {
      at = unknown.value;
    }
    return at;
  }

  /** The term with its unknowns' values in place; null while one has none. */
  static @Nullable Object complete(Object term) {
    Object at = follow(term);
    if (!(at instanceof Pair pair) || isSeen(pair)) {
      return at instanceof Unknown ? null : at;
    }
    Object car = complete(pair.car);
    Object cdr = car == null ? null : complete(pair.cdr);
    if (car == null || cdr == null) {
      return null;
    }
    return car == pair.car && cdr == pair.cdr ? pair : new Pair(car, cdr);
  }

  /** The engine is only ever shown terms without unknowns. */
  static boolean isSeen(Pair pair) {
    return pair.facts != null;
  }

  boolean unify(Object left, Object right) {
    Object a = follow(left);
    Object b = follow(right);
    if (a == b) {
      return true;
    }
    if (a instanceof Unknown unknown) {
      return bind(unknown, b);
    }
    if (b instanceof Unknown unknown) {
      return bind(unknown, a);
    }
    if (a instanceof Pair one) {
      return b instanceof Pair other && unify(one.car, other.car) && unify(one.cdr, other.cdr);
    }
    return a.equals(b);
  }

  private boolean bind(Unknown unknown, Object value) {
    if (occurs(unknown, value)) {
      return false;
    }
    trail.add(new Change(unknown, unknown.sorts));
    unknown.value = value;
    for (Sort sort : unknown.sorts) {
      if (!constrain(value, sort)) {
        return false;
      }
    }
    return true;
  }

  private static boolean occurs(Unknown unknown, Object term) {
    Object at = follow(term);
    return at == unknown
        || (at instanceof Pair pair
            && !isSeen(pair)
            && (occurs(unknown, pair.car) || occurs(unknown, pair.cdr)));
  }

  /** Demands that the term be of the sort. */
  boolean constrain(Object term, Sort sort) {
    if (sort.pattern() == Pattern.Builtin.ANY) {
      return true;
    }
    Object at = follow(term);
    if (at instanceof Unknown unknown) {
      return admits(unknown, sort);
    }
    if (at instanceof Pair && constrained.get(at) == sort) {
      return true;
    }
    Object whole = complete(at);
    if (whole != null) {
      return sort.contains(whole);
    }
    List<Outline> shapes = new ArrayList<>(2);
    for (Outline alternative : alternatives(sort)) {
      if (alternative.suits(at)) {
        shapes.add(alternative);
      }
    }
    for (int i = shapes.size() - 1; i >= 0 && shapes.size() > 1; i--) {
      if (!mayFit(at, shapes.get(i))) {
        shapes.remove(i);
      }
    }
    if (shapes.size() != 1 || !constrainElements(at, shapes.get(0))) {
      return shapes.size() > 1;
    }
    trail.add(new Change(at, List.of()));
    constrained.put(at, sort);
    return true;
  }

  /** The same for the outline of a pattern. */
  boolean constrain(Object term, Outline outline) {
    if (outline.literal != null) {
      return unify(term, outline.literal);
    }
    Object at = follow(term);
    return (outline.isList() && at instanceof Pair)
        ? constrainElements(at, outline)
        : constrain(at, outline.sort());
  }

  private boolean constrainElements(Object list, Outline shape) {
    int spare = shape.spare(list);
    int index = 0;
    for (Object rest = list; spare >= 0 && rest instanceof Pair cell; rest = cell.cdr) {
      if (!constrain(cell.car, shape.item(index++, spare))) {
        return false;
      }
    }
    return spare != Outline.MISFIT;
  }

  private Outline[] alternatives(Sort sort) {
    Outline[] outlines = alternatives.get(sort);
    if (outlines == null) {
      outlines = new Outline[sort.alternatives().size()];
      for (int i = 0; i < outlines.length; i++) {
        outlines[i] = new Outline(sort.alternatives().get(i), sort.sorts());
      }
      alternatives.put(sort, outlines);
    }
    return outlines;
  }

  /** Only the elements' own outlines decide, since looking deeper takes exponential time. */
  private boolean mayFit(Object list, Outline shape) {
    int spare = shape.spare(list);
    int index = 0;
    for (Object rest = list; spare >= 0 && rest instanceof Pair cell; rest = cell.cdr) {
      if (!mayBe(follow(cell.car), shape.item(index++, spare))) {
        return false;
      }
    }
    return true;
  }

  private boolean mayBe(Object term, Outline outline) {
    if (term instanceof Unknown unknown) {
      return outline.literal == null || isInAll(outline.literal, unknown.sorts);
    }
    if (!(term instanceof Pair)) {
      return outline.sort().contains(term);
    }
    for (Outline alternative : alternatives(outline.sort())) {
      if (alternative.suits(term)) {
        return true;
      }
    }
    return false;
  }

  private boolean admits(Unknown unknown, Sort sort) {
    if (unknown.sorts.contains(sort)) {
      return true;
    }
    for (Sort earlier : unknown.sorts) {
      if (!overlap(earlier, sort)) {
        return false;
      }
    }
    trail.add(new Change(unknown, unknown.sorts));
    unknown.sorts = new ArrayList<>(unknown.sorts);
    unknown.sorts.add(sort);
    return true;
  }

  /** Judged by their productions, or else by the small terms of each. */
  private boolean overlap(Sort one, Sort other) {
    Map<Sort, Boolean> known = overlaps.get(one);
    if (known == null) {
      known = new HashMap<>();
      overlaps.put(one, known);
    }
    Boolean overlap = known.get(other);
    if (overlap == null) {
      overlap =
          sharesProduction(one, other) || sharesSample(one, other) || sharesSample(other, one);
      known.put(other, overlap);
    }
    return overlap;
  }

  private static boolean sharesProduction(Sort one, Sort other) {
    for (Pattern production : one.alternatives()) {
      for (Pattern same : other.alternatives()) {
        if (production == same) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean sharesSample(Sort sampled, Sort other) {
    for (Object term : sampled.hasTerms() ? sampled.ordered().smallest(SAMPLES) : List.of()) {
      if (other.contains(term)) {
        return true;
      }
    }
    return false;
  }

  static boolean isInAll(Object term, List<Sort> sorts) {
    for (Sort sort : sorts) {
      if (!sort.contains(term)) {
        return false;
      }
    }
    return true;
  }
}
