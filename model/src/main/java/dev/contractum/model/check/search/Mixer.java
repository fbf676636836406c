package dev.contractum.model.check.search;

import dev.contractum.model.api.Relation;
import dev.contractum.model.binding.Scopes;
import dev.contractum.model.check.generate.Domain;
import dev.contractum.model.check.generate.GenerationFailure;
import dev.contractum.model.check.generate.Grammars;
import dev.contractum.model.check.generate.LeftSide;
import dev.contractum.model.check.generate.RandomTerms;
import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.Terms;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.ReductionRelation;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Gives each attempt its term. The term depends only on the attempt's number, its random numbers
 * and a state of the corpus, so attempts may be made on any thread and in any order.
 */
public final class Mixer {
  /** Where terms come from. */
  public enum Generator {
    RANDOM,
    ORDERED,
    RULES,
    ALL
  }

  /** The mixture starts with the smallest terms, and then takes every few attempts from them. */
  private static final int ORDERED_FIRST = 512;

  /** Few of the smallest terms meet a hypothesis. */
  private static final int ORDERED_FIRST_UNDER_HYPOTHESIS = 8;

  /** Until then the corpus has too little for a changed term to do better than a new one. */
  private static final int REFILLS_FROM = 128;

  /** By then new terms have met the shallow faults, and a mutant costs a tenth of a solved term. */
  private static final int MOSTLY_MUTANTS_FROM = 2000;

  private static final int LAST_ORDERED_IF_SPARSE = 4000;
  private static final int ORDERED_EVERY = 4;
  private static final int TRIES = 8;

  /** Random terms are no taller than this, however long a run is. */
  public static final int TALLEST = 7;

  private final Sort sort;
  private final Domain domain;
  private final Grammars grammars;
  private final List<Sort> parts = new ArrayList<>();
  private final List<LeftSide> leftSides = new ArrayList<>();
  private final Set<Object> learnt = new LinkedHashSet<>();
  private final List<Hypothesis> hypotheses = new ArrayList<>();
  private final Parents parents;
  private int retries = RandomTerms.DEFAULT_RETRIES;

  public Mixer(Sort sort, Domain domain, Grammars grammars, Corpus corpus) {
    this.sort = sort;
    this.domain = domain;
    this.grammars = grammars;
    parents = new Parents(corpus, parts);
    for (Sort part : sort.reachable()) {
      if (!(part.pattern() instanceof Pattern.Sequence)) {
        parts.add(part);
      }
    }
  }

  public void setRetries(int count) {
    retries = count;
  }

  /** Draws terms from the left sides of a relation's rules too. */
  public void addRules(Object relation) {
    if (learnt.add(relation)) {
      for (LeftSide side : LeftSide.allOf(relation, grammars)) {
        if (side.sort().hasTerms()
            && leftSides.stream().noneMatch(old -> old.rule() == side.rule())) {
          leftSides.add(side);
        }
      }
    }
  }

  /** The relations that terms are drawn from. */
  public List<Object> relations() {
    return learnt.stream().filter(Relation.class::isInstance).toList();
  }

  public boolean hasRules() {
    return !leftSides.isEmpty();
  }

  /** Hears that the property, given the term, has asked a definition about these arguments. */
  void learn(Object definition, Object arguments, Object term, boolean isFirst) {
    if (definition instanceof ReductionRelation && arguments == term) {
      addRules(definition);
    } else if (isFirst
        && definition instanceof Judgment judgment
        && judgment.mode() != null
        && Lists.toJava(arguments).stream().anyMatch(input -> input == term)
        && learnt.add(judgment)) {
      hypotheses.add(new Hypothesis(judgment, arguments, term, sort, grammars));
    }
  }

  /** The attempt's place in the order of size, or -1 if its term comes from elsewhere. */
  public long orderedIndex(Generator generator, long attempt) {
    int first = hypotheses.isEmpty() ? ORDERED_FIRST : ORDERED_FIRST_UNDER_HYPOTHESIS;
    if (generator == Generator.ORDERED || (generator == Generator.ALL && attempt < first)) {
      return attempt;
    }
    if (generator == Generator.ALL
        && attempt > LAST_ORDERED_IF_SPARSE
        && sort.ordered().isSparse()) {
      return -1;
    }
    long later = attempt - first;
    // The turn moves from round to round, so that no shard of a run is left with these alone.
    long round = later / ORDERED_EVERY;
    return generator == Generator.ALL && later % ORDERED_EVERY == round % 61 % ORDERED_EVERY
        ? first + round
        : -1;
  }

  /** Whether a term matches the pattern and lies in the domain. */
  public boolean admits(Object term) {
    return sort.contains(term) && domain.contains(term);
  }

  /** For a term from anywhere: a side condition that raises an error for it does not hold. */
  public boolean surelyAdmits(Object term) {
    return sort.surelyContains(term)
        && domain.sorts().stream().allMatch(each -> each.surelyContains(term));
  }

  /**
   * A term that is {@linkplain #admits admitted}; null if the attempt found none.
   *
   * @param attempt counts from 0
   * @param known how many terms of the corpus it may use
   */
  public @Nullable Object term(
      Generator generator, long attempt, int size, SplittableRandom random, int known) {
    long index = orderedIndex(generator, attempt);
    if (index >= 0) {
      Object term = sort.ordered().at(index);
      return term != null && domain.contains(term) ? term : null;
    }
    for (int tried = 0; tried < TRIES; tried++) {
      try {
        Object term =
            switch (generator) {
              case RANDOM -> new RandomTerms(random, attempt + 1, retries).term(sort, size);
              case RULES -> fromRule(new RandomTerms(random, attempt + 1, retries), size, random);
              default -> mixed(attempt, size, random, known);
            };
        if (term != null && admits(term)) {
          return term;
        }
      } catch (GenerationFailure none) {
        // The other sources, or other choices, may do better.
        tried += TRIES / 4;
      } catch (ModelError e) {
        // The mixture puts terms to side conditions that the pattern itself would never give them.
        if (generator != Generator.ALL) {
          throw e;
        }
      }
    }
    return null;
  }

  private @Nullable Object mixed(long attempt, int size, SplittableRandom random, int known) {
    int choice = random.nextInt(16);
    boolean isLate = attempt >= MOSTLY_MUTANTS_FROM;
    Hypothesis hypothesis =
        hypotheses.isEmpty() ? null : hypotheses.get(random.nextInt(hypotheses.size()));
    if (hypothesis != null && random.nextInt(32) < (!hypothesis.isEasy() ? 1 : isLate ? 4 : 27)) {
      return choice < 10 || known == 0 || attempt < REFILLS_FROM
          ? hypothesis.term(random, 2 + random.nextInt(1 + Math.min(size, 4)), attempt)
          : Terms.copy(refilled(hypothesis, parents.choose(random, known).term(), random, attempt));
    }
    if (choice < (isLate ? 13 : 8) && known > 0) {
      return mutant(attempt, random, known);
    }
    RandomTerms terms =
        new RandomTerms(random, attempt + 1, Math.min(retries, 20))
            .withNodes(8 << random.nextInt(5));
    boolean closed = random.nextInt(4) > 0;
    if (closed) {
      terms.withNames(2 + random.nextInt(4)).closed(List.of());
    }
    terms.withHabits();
    int height = 1 + random.nextInt(1 + size);
    Object term =
        choice < 12 && hasRules() ? fromRule(terms, height, random) : terms.term(sort, height);
    return closed ? close(term, random) : term;
  }

  private static Object refilled(
      Hypothesis hypothesis, Object parent, SplittableRandom random, long attempt) {
    Object term = parent;
    do {
      Object changed = hypothesis.refill(term, random, 1 + random.nextInt(3), attempt);
      term = changed == null ? term : changed;
    } while (random.nextBoolean());
    return term;
  }

  private Object fromRule(RandomTerms terms, int size, SplittableRandom random) {
    return leftSides.get(random.nextInt(leftSides.size())).term(terms, size, TRIES);
  }

  private @Nullable Object mutant(long attempt, SplittableRandom random, int known) {
    Mutator mutator =
        new Mutator(random, attempt, parts, leftSides, () -> parents.choose(random, known));
    Mutator.Parsed parent = parents.choose(random, known);
    Object mutant = null;
    for (int tried = 0; tried < TRIES; tried++) {
      Object changed = mutator.mutate(parent);
      if (changed != null && !changed.equals(parent.term()) && sort.contains(changed)) {
        mutant = changed;
        if (random.nextInt(3) > 0) {
          break;
        }
        parent = Mutator.Parsed.of(changed, parts);
      }
    }
    // A copy, since what the parent's pairs remember depends on the attempts made on this thread.
    return mutant == null
        ? null
        : Terms.copy(random.nextInt(4) > 0 ? close(mutant, random) : mutant);
  }

  /** Makes each free variable one that is bound in its place, where there is such a one. */
  private Object close(Object term, SplittableRandom random) {
    CompiledLanguage language = sort.sorts().language();
    Object closed =
        Scopes.replaceFree(
            term,
            language.bindings(),
            (free, bound) ->
                language.literals().contains(free)
                    ? free
                    : bound.get(random.nextInt(bound.size())));
    return closed == term || sort.contains(closed) ? closed : term;
  }
}
