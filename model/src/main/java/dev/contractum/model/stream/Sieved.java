package dev.contractum.model.stream;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The levels of a FILTER or a DISTINCT, which can be counted only by testing every term. */
final class Sieved extends Compound {
  private final Sieve sieve;
  private final Predicate<Object> test;
  private final ListedTerms passed = new ListedTerms();

  /** How far the level being counted has got, so that after an error no term is taken twice. */
  private long tested;

  Sieved(Sieve sieve) {
    this.sieve = sieve;
    this.test = sieve.newTest();
  }

  @Override
  boolean findEmpty() {
    return a.isEmpty();
  }

  @Override
  long findHighestCost() {
    return a.highestCost();
  }

  @Override
  BigInteger findCount(long cost) {
    long[] position = {0};
    a.forEach(
        cost,
        term -> {
          if (position[0]++ == tested) {
            if (test.test(term)) {
              passed.add(cost, term);
            }
            tested++;
          }
        });
    tested = 0;
    return passed.findCount(cost);
  }

  @Override
  void generate(long cost, Consumer<Object> action) {
    passed.generate(cost, action);
  }

  @Override
  Object unrank(long cost, BigInteger index) {
    return passed.unrank(cost, index);
  }

  /** A filter has no memory, so its terms can pass through without being kept. */
  @Override
  void stream(long cost, Consumer<Object> action) {
    if (sieve instanceof Filter && cost >= frontier) {
      a.stream(
          cost,
          term -> {
            if (test.test(term)) {
              action.accept(term);
            }
          });
    } else {
      forEach(cost, action);
    }
  }
}
