package dev.contractum.model.stream;

import java.math.BigInteger;
import java.util.function.Consumer;

/**
 * The levels of a JOINT, of a CONCAT, which never gets past an infinite left side, or of a KLEENE,
 * whose sides are the sequences of one term and the longer ones.
 */
final class Union extends Compound {
  private final Kind kind;

  Union(Kind kind) {
    this.kind = kind;
  }

  @Override
  boolean findEmpty() {
    boolean leftEmpty = a.isEmpty();
    if (kind == Kind.KLEENE || (kind == Kind.CONCAT && !leftEmpty)) {
      return leftEmpty;
    }
    return b.isEmpty() && leftEmpty;
  }

  @Override
  long findHighestCost() {
    if (kind == Kind.CONCAT && a.highestCost() == UNBOUNDED) {
      b = new ListedTerms();
    }
    return Math.max(a.highestCost(), b.highestCost());
  }

  @Override
  BigInteger findCount(long cost) {
    return a.count(cost).add(b.count(cost));
  }

  @Override
  void generate(long cost, Consumer<Object> action) {
    a.forEach(cost, action);
    b.forEach(cost, action);
  }

  @Override
  Object unrank(long cost, BigInteger index) {
    BigInteger left = a.count(cost);
    return index.compareTo(left) < 0 ? a.term(cost, index) : b.term(cost, index.subtract(left));
  }
}
