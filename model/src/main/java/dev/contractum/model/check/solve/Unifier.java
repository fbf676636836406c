package dev.contractum.model.check.solve;

import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.Sorts;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import java.util.ArrayList;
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

  private record Change(Unknown unknown, List<Sort> sorts) {}

  private final List<Change> trail = new ArrayList<>();
  private final IdentityHashMap<Sort, Map<Sort, Boolean>> overlaps = new IdentityHashMap<>();

  int mark() {
    return trail.size();
  }

  void undo(int mark) {
    while (trail.size() > mark) {
      Change change = trail.remove(trail.size() - 1);
      change.unknown.value = null;
      change.unknown.sorts = change.sorts;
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
    if (!(at instanceof Pair pair)) {
      return at instanceof Unknown ? null : at;
    }
    Object car = complete(pair.car);
    Object cdr = car == null ? null : complete(pair.cdr);
    if (car == null || cdr == null) {
      return null;
    }
    return car == pair.car && cdr == pair.cdr ? pair : new Pair(car, cdr);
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
        || (at instanceof Pair pair && (occurs(unknown, pair.car) || occurs(unknown, pair.cdr)));
  }

  /** Demands that the term be of the sort. */
  boolean constrain(Object term, Sort sort) {
    return fits(term, sort, true);
  }

  /**
   * Whether the term could be of the sort. With {@code demand}, its unknowns learn what follows.
   */
  private boolean fits(Object term, Sort sort, boolean demand) {
    if (sort.pattern() == Pattern.Builtin.ANY) {
      return true;
    }
    Object at = follow(term);
    if (at instanceof Unknown unknown) {
      return admits(unknown, sort, demand);
    }
    Object whole = complete(at);
    if (whole != null) {
      return sort.contains(whole);
    }
    Pattern only = null;
    for (Pattern alternative : sort.alternatives()) {
      if (fitsShape(at, alternative, sort.sorts(), false)) {
        if (only != null || !demand) {
          return true;
        }
        only = alternative;
      }
    }
    return only != null && fitsShape(at, only, sort.sorts(), true);
  }

  /** For a list with unknowns in it. */
  private boolean fitsShape(Object list, Pattern shape, Sorts sorts, boolean demand) {
    if (!(shape instanceof Pattern.Sequence sequence)) {
      return shape == Pattern.Builtin.ANY || shape instanceof Pattern.InHole;
    }
    int repeats = 0;
    for (Pattern.Item item : sequence.items()) {
      repeats += item.repeated() ? 1 : 0;
    }
    int spare = Lists.length(list) - (sequence.items().size() - repeats);
    if (spare < 0 || repeats > 1 || (spare > 0 && repeats == 0)) {
      return spare >= 0 && repeats > 1;
    }
    Object rest = list;
    for (Pattern.Item item : sequence.items()) {
      for (int i = item.repeated() ? spare : 1; i > 0; i--, rest = ((Pair) rest).cdr) {
        if (!fitsPattern(((Pair) rest).car, item.pattern(), sorts, demand)) {
          return false;
        }
      }
    }
    return true;
  }

  /** As {@link #fits} for a pattern, whose names and conditions are passed over. */
  boolean fitsPattern(Object term, Pattern pattern, Sorts sorts, boolean demand) {
    Pattern core = Patterns.core(pattern);
    Object at = follow(term);
    if (core instanceof Pattern.Literal literal) {
      if (demand || !(at instanceof Unknown unknown)) {
        return unify(at, literal.value());
      }
      return isInAll(literal.value(), unknown.sorts);
    }
    if (core instanceof Pattern.Sequence && at instanceof Pair) {
      return fitsShape(at, core, sorts, demand);
    }
    return fits(at, sorts.loosely(core), demand);
  }

  private boolean admits(Unknown unknown, Sort sort, boolean demand) {
    if (unknown.sorts.contains(sort)) {
      return true;
    }
    for (Sort earlier : unknown.sorts) {
      if (!overlap(earlier, sort)) {
        return false;
      }
    }
    if (demand) {
      trail.add(new Change(unknown, unknown.sorts));
      unknown.sorts = new ArrayList<>(unknown.sorts);
      unknown.sorts.add(sort);
    }
    return true;
  }

  /** Judged by the small terms of each. */
  private boolean overlap(Sort one, Sort other) {
    return overlaps
        .computeIfAbsent(one, unseen -> new IdentityHashMap<>())
        .computeIfAbsent(other, unseen -> sharesSample(one, other) || sharesSample(other, one));
  }

  private static boolean sharesSample(Sort sampled, Sort other) {
    return sampled.hasTerms()
        && sampled.ordered().smallest(SAMPLES).stream().anyMatch(other::contains);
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
