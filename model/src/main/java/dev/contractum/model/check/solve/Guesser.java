package dev.contractum.model.check.solve;

import dev.contractum.model.check.generate.RandomTerms;
import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.Sorts;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.pattern.Pattern;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Decides unknowns at random. */
final class Guesser {
  private static final int TRIES = 12;

  final Unifier unifier = new Unifier();
  SplittableRandom random = new SplittableRandom(0);
  private RandomTerms terms = new RandomTerms(random, 1, 1);
  private final Sort anything;

  Guesser(Sorts sorts) {
    anything = sorts.of(Pattern.Builtin.ANY, List.of());
  }

  /** Names are few in some terms, so that they shadow each other, and many in others. */
  void restart(SplittableRandom source, long attempt, boolean withFewNames) {
    random = source;
    terms =
        new RandomTerms(source, attempt, TRIES)
            .withNames(withFewNames ? 2 + source.nextInt(4) : 26);
  }

  /** Gives every unknown in the term a value; null if one could not be found. */
  @Nullable Object decide(Object term) {
    return decideAll(term) ? Unifier.complete(term) : null;
  }

  private boolean decideAll(Object term) {
    Object at = Unifier.follow(term);
    if (!(at instanceof Unknown unknown)) {
      return !(at instanceof Pair pair) || (decideAll(pair.car) && decideAll(pair.cdr));
    }
    List<Sort> sorts = unknown.sorts.isEmpty() ? List.of(anything) : unknown.sorts;
    for (int i = 0; i < TRIES * sorts.size(); i++) {
      Sort sort = sorts.get(i % sorts.size());
      if (!sort.hasTerms()) {
        return false;
      }
      Object value = terms.withNodes(12).term(sort, random.nextInt(3));
      if (Unifier.isInAll(value, sorts)) {
        return unifier.unify(unknown, value);
      }
    }
    return false;
  }
}
