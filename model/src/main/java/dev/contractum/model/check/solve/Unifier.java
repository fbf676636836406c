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
import java.util.function.BiPredicate;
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
    if (sort.pattern() == Pattern.Builtin.ANY) {
      return true;
    }
    Object at = follow(term);
    if (at instanceof Unknown unknown) {
      return admits(unknown, sort);
    }
    Object whole = complete(at);
    if (whole != null) {
      return sort.contains(whole);
    }
    List<Pattern> shapes = new ArrayList<>(2);
    for (Pattern alternative : sort.alternatives()) {
      if (hasOutline(at, alternative)) {
        shapes.add(alternative);
      }
    }
    if (shapes.size() > 1) {
      // Only the elements' own outlines decide, since looking deeper takes exponential time.
      shapes.removeIf(
          shape -> !elementsFit(at, shape, (part, pattern) -> mayBe(part, pattern, sort.sorts())));
    }
    return shapes.size() == 1 ? fitsShape(at, shapes.get(0), sort.sorts()) : !shapes.isEmpty();
  }

  /** Whether a list has the length and the literals of the shape, as far as it is known. */
  private static boolean hasOutline(Object list, Pattern shape) {
    return elementsFit(
        list,
        shape,
        (part, pattern) ->
            !(pattern instanceof Pattern.Literal literal)
                || follow(part) instanceof Unknown
                || literal.value().equals(follow(part)));
  }

  /** Whether the term has the pattern's lists and literals, as far as it is known. */
  static boolean resembles(Object term, Pattern pattern) {
    Object at = follow(term);
    if (at instanceof Unknown) {
      return true;
    }
    return pattern instanceof Pattern.Literal literal
        ? at instanceof Pair || literal.value().equals(at)
        : !(pattern instanceof Pattern.Sequence) || elementsFit(at, pattern, Unifier::resembles);
  }

  private static boolean mayBe(Object term, Pattern pattern, Sorts sorts) {
    Object at = follow(term);
    if (at instanceof Unknown unknown) {
      return !(pattern instanceof Pattern.Literal literal)
          || isInAll(literal.value(), unknown.sorts);
    }
    Sort sort = sorts.loosely(pattern);
    return at instanceof Pair
        ? sort.alternatives().stream().anyMatch(shape -> hasOutline(at, shape))
        : sort.contains(at);
  }

  private boolean fitsShape(Object list, Pattern shape, Sorts sorts) {
    return elementsFit(list, shape, (part, pattern) -> constrain(part, pattern, sorts));
  }

  /** Tests each element of a list against its part of the shape, where that is clear. */
  private static boolean elementsFit(
      Object list, Pattern shape, BiPredicate<Object, Pattern> test) {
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
        if (!test.test(((Pair) rest).car, item.pattern())) {
          return false;
        }
      }
    }
    return true;
  }

  /** The same for a pattern, whose names and conditions are passed over. */
  boolean constrain(Object term, Pattern pattern, Sorts sorts) {
    Pattern core = Patterns.core(pattern);
    Object at = follow(term);
    if (core instanceof Pattern.Literal literal) {
      return unify(at, literal.value());
    }
    if (core instanceof Pattern.Sequence && at instanceof Pair) {
      return fitsShape(at, core, sorts);
    }
    return constrain(at, sorts.loosely(core));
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
