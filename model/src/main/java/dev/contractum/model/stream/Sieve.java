package dev.contractum.model.stream;

import java.util.function.Predicate;

/** A composer that passes some terms of its input and drops the others. */
public abstract class Sieve extends Composer {
  Sieve(CStream a) {
    super(a, EMPTY);
  }

  /** Whether to pass this term, the first of the input. */
  abstract boolean passes(Object term);

  /** The sieve for the terms after the first. */
  abstract CStream onward(CStream tail);

  /** A test to put each term of the input to once, in any order, with no effect on the network. */
  abstract Predicate<Object> newTest();

  @Override
  final CStream rewrite(CStream first, CStream second) {
    if (!(first instanceof Normal normal)) {
      return EMPTY;
    }
    CStream rest = onward(normal.tail);
    return passes(normal.head()) ? new Normal(normal.cost(), normal.head(), rest) : rest;
  }
}
