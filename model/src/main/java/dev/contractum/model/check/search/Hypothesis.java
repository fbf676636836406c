package dev.contractum.model.check.search;

import dev.contractum.model.check.generate.Grammars;
import dev.contractum.model.check.generate.Site;
import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.Terms;
import dev.contractum.model.check.solve.Satisfying;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.relation.Judgment;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A judgment that a property hands its term to, as a soundness theorem does with typing. Terms for
 * which it holds are likely to be the ones that the property is about.
 */
final class Hypothesis {
  private static final int TRIALS = 12;

  private final Satisfying satisfying;

  /** A conclusion, in which the term stands at {@code position}. */
  private final List<Object> conclusion = new ArrayList<>();

  private int position;

  private @Nullable Boolean easy;

  /** The term is one of the inputs; the others stay as they are. */
  Hypothesis(Judgment judgment, Object inputs, Object term, Sort sort, Grammars grammars) {
    List<Pattern> patterns = new ArrayList<>(List.of(new Pattern.Literal(judgment.name())));
    conclusion.add(judgment.name());
    Iterator<Object> given = Lists.toJava(inputs).iterator();
    for (char letter : Objects.requireNonNull(judgment.mode()).toCharArray()) {
      Object input = letter == 'I' && given.hasNext() ? given.next() : null;
      if (input == term && position == 0) {
        position = conclusion.size();
        patterns.add(sort.pattern());
      } else {
        patterns.add(input == null ? Pattern.Builtin.ANY : new Pattern.Literal(input));
      }
      conclusion.add(input == null ? false : input);
    }
    Pattern pattern = new Pattern.Sequence(patterns.stream().map(Pattern.Item::single).toList());
    satisfying = new Satisfying(judgment, sort.sorts().of(pattern, sort.links()), grammars);
  }

  /** Whether the solver finds its terms often enough to be a main source. */
  boolean isEasy() {
    if (easy == null) {
      SplittableRandom random = new SplittableRandom(0);
      int solved = 0;
      for (int i = 0; i < TRIALS && solved < 2; i++) {
        solved += satisfying.briefly(random, 2, 1) == null ? 0 : 1;
      }
      easy = solved == 2;
    }
    return easy;
  }

  @Nullable Object term(SplittableRandom random, int size, long attempt) {
    return termIn(satisfying.briefly(random, size, attempt));
  }

  /** A term that differs from the given one in one place, and of which the judgment holds. */
  @Nullable Object refill(Object term, SplittableRandom random, int size, long attempt) {
    conclusion.set(position, term);
    List<Site> sites = Site.all(Lists.from(conclusion));
    int first = 1;
    for (int i = 0; i < position; i++) {
      first += Terms.size(conclusion.get(i));
    }
    Site place = sites.get(first + random.nextInt(Terms.size(term)));
    while (place.index() == 0 && place.term() instanceof Symbol && place.parent() != null) {
      place = place.parent();
    }
    return termIn(satisfying.refill(place, random, size, attempt));
  }

  private @Nullable Object termIn(@Nullable Object found) {
    return found == null ? null : Lists.toJava(found).get(position);
  }
}
