package dev.contractum.model.stream;

import java.util.function.Predicate;

/** The terms of a stream that pass a test. */
public final class Filter extends Sieve {
  private final Predicate<Object> test;

  public Filter(CStream a, Predicate<Object> test) {
    super(a);
    this.test = test;
  }

  @Override
  public Kind kind() {
    return Kind.FILTER;
  }

  @Override
  boolean passes(Object term) {
    return test.test(term);
  }

  @Override
  CStream onward(CStream tail) {
    return new Filter(tail, test);
  }

  @Override
  Predicate<Object> newTest() {
    return test;
  }

  @Override
  CStream over(CStream first, CStream second) {
    return onward(first);
  }
}
