package dev.contractum.model.forms.check;

import dev.contractum.model.check.generate.Domain;
import dev.contractum.model.check.generate.LeftSide;
import dev.contractum.model.check.generate.OrderedTerms;
import dev.contractum.model.check.generate.RandomTerms;
import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.search.Corpus;
import dev.contractum.model.check.search.Mixer;
import dev.contractum.model.check.search.Probe;
import dev.contractum.model.check.solve.Satisfying;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.racket.library.Call;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Where the terms of a check come from. */
abstract class Draws {
  /** About two thousand reduction steps. */
  static final long FUEL = 2_000_000;

  private final Sort sort;

  Draws(Sort sort) {
    this.sort = sort;
  }

  /** The term of an attempt, which counts from 1; null if there is none. */
  abstract @Nullable Object term(long attempt, int size);

  final Sort sort() {
    return sort;
  }

  /** For shrinking: a term like the candidate that could have been drawn, or null. */
  @Nullable Object admit(Object candidate) {
    return sort.contains(candidate) ? candidate : null;
  }

  /**
   * Tests the term that was just drawn.
   *
   * @throws Probe.OutOfFuel if the attempt is to be made again with another term
   */
  Trial.@Nullable Failure test(Trial trial, Object term) {
    return trial.test(term);
  }

  static Draws of(Subject.Ready subject, Options options, SplittableRandom random) {
    Sort sort = subject.sort();
    String who = options.who();
    if (subject.isSatisfying()) {
      return satisfying(subject.satisfying(), random);
    }
    LongFunction<BigInteger> indexes = indexes(options, random);
    if (indexes != null) {
      OrderedTerms terms = GenerateForms.enumeration(who, sort);
      return new Draws(sort) {
        @Override
        Object term(long attempt, int size) {
          return GenerateForms.nth(who, sort, terms, indexes.apply(attempt));
        }
      };
    }
    if (!options.has("ad-hoc") && !options.has("attempt-size")) {
      return new Mixed(subject, options.retries(), random);
    }
    return new Draws(sort) {
      @Override
      Object term(long attempt, int size) {
        return new RandomTerms(random, attempt, options.retries()).term(sort, size);
      }
    };
  }

  private static @Nullable LongFunction<BigInteger> indexes(
      Options options, SplittableRandom random) {
    if (options.has("enum")) {
      Object bound = options.get("enum");
      if (options.natural("enum", 0) == 0) {
        throw Call.violation(options.who() + ": #:enum argument", "exact-positive-integer?", bound);
      }
      BigInteger limit = Numbers.numerator(bound);
      return attempt ->
          new BigInteger(limit.bitLength() + 32, new Random(random.nextLong())).mod(limit);
    }
    if (options.has("uniform-at-random")) {
      double chance = Options.probability(options.who(), options.get("uniform-at-random"));
      return attempt -> Testing.index(random, chance);
    }
    return options.has("in-order") ? attempt -> BigInteger.valueOf(attempt - 1) : null;
  }

  private static Draws satisfying(Satisfying satisfying, SplittableRandom random) {
    return new Draws(satisfying.sort()) {
      @Override
      @Nullable Object term(long attempt, int size) {
        return satisfying.term(random, size + 1, attempt);
      }

      @Override
      @Nullable Object admit(Object candidate) {
        return satisfying.confirm(candidate);
      }
    };
  }

  static Draws of(LeftSide side, int retries, SplittableRandom random) {
    return new Draws(side.sort()) {
      @Override
      Object term(long attempt, int size) {
        return side.term(new RandomTerms(random, attempt, retries), size, retries);
      }

      @Override
      @Nullable Object admit(Object candidate) {
        return side.contains(candidate) ? candidate : null;
      }
    };
  }

  /**
   * The default. Its terms are larger than those that Redex starts with, and more often run for
   * ever, so all but the smallest are given up after some steps.
   */
  private static final class Mixed extends Draws {
    private static final int MOST_GIVEN_UP_IN_A_ROW = 20;

    private final Corpus corpus = new Corpus();
    private final Mixer mixer;
    private final Probe probe;
    private final SplittableRandom random;
    private final int retries;
    private long drawn;
    private boolean isOrdered;
    private int givenUp;

    Mixed(Subject.Ready subject, int retries, SplittableRandom random) {
      super(subject.sort());
      this.random = random;
      this.retries = retries;
      mixer = new Mixer(subject.sort(), Domain.ANY, subject.testing().grammars, corpus);
      mixer.setRetries(retries);
      probe = new Probe(subject.sort().sorts().language());
      probe.teach(mixer);
    }

    @Override
    Object term(long attempt, int size) {
      while (true) {
        isOrdered = mixer.orderedIndex(Mixer.Generator.ALL, drawn) >= 0;
        Object term =
            mixer.term(
                Mixer.Generator.ALL, drawn++, Math.min(size, Mixer.TALLEST), random, corpus.size());
        if (term != null) {
          return term;
        }
        if (!isOrdered) {
          return new RandomTerms(random, attempt, retries).term(sort(), size);
        }
      }
    }

    @Override
    Trial.@Nullable Failure test(Trial trial, Object term) {
      long fuel = isOrdered || givenUp++ >= MOST_GIVEN_UP_IN_A_ROW ? Long.MAX_VALUE : FUEL;
      Optional<Trial.Failure> failure =
          probe.watch(term, fuel, () -> Optional.ofNullable(trial.test(term)));
      givenUp = 0;
      Corpus.Entry entry = failure.isPresent() ? null : corpus.consider(term, probe);
      if (entry != null) {
        corpus.add(entry);
      }
      return failure.orElse(null);
    }
  }
}
