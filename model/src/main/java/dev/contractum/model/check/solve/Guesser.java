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

  /** The attempt as of which modest guesses are made: it has only small numbers. */
  private static final int MODEST_ATTEMPT = 200;

  final Unifier unifier = new Unifier();
  SplittableRandom random = new SplittableRandom(0);

  /** Counts the guesses, so that a caller can tell whether trying again is of use. */
  long guesses;

  private RandomTerms forced = new RandomTerms(random, 1, 1);
  private RandomTerms free = forced;
  private final Sort anything;

  Guesser(Sorts sorts) {
    anything = sorts.of(Pattern.Builtin.ANY, List.of());
  }

  /**
   * If it is to be modest, names are few, so that they shadow each other, and the numbers that the
   * model must compute with are small, since most are indexes or counts.
   */
  void restart(SplittableRandom source, long attempt, boolean isModest) {
    random = source;
    int names = isModest ? 2 + source.nextInt(4) : 26;
    free = new RandomTerms(source, attempt, TRIES).withNames(names);
    forced =
        isModest
            ? new RandomTerms(source, Math.min(attempt, MODEST_ATTEMPT), TRIES).withNames(names)
            : free;
  }

  /** Gives every unknown in a term that the solver cannot do without a value; null if it fails. */
  @Nullable Object decide(Object term) {
    return decideAll(term, forced) ? Unifier.complete(term) : null;
  }

  /** The same for the unknowns that are left in a solution. */
  @Nullable Object finish(Object term) {
    return decideAll(term, free) ? Unifier.complete(term) : null;
  }

  private boolean decideAll(Object term, RandomTerms terms) {
    Object at = Unifier.follow(term);
    if (!(at instanceof Unknown unknown)) {
      return !(at instanceof Pair pair)
          || Unifier.isSeen(pair)
          || (decideAll(pair.car, terms) && decideAll(pair.cdr, terms));
    }
    guesses++;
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
