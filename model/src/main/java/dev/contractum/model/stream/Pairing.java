package dev.contractum.model.stream;

import dev.contractum.model.datum.Pair;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** How a PRODUCT makes a term, and its cost, from two terms. */
public record Pairing(BinaryOperator<Object> term, CostRule cost) {
  /** Makes a pair, which costs {@code extra} more than its two halves. */
  public static Pairing cons(long extra) {
    return new Pairing(Pair::new, new CostRule.Sum(extra));
  }

  /**
   * Makes a term from so many parts, at 1 more than their cost. The first comes from the left, and
   * the others from products that {@link #cons} has nested to the right.
   */
  public static Pairing ofParts(int count, Function<Object[], Object> make) {
    return new Pairing(
        (first, others) -> make.apply(spread(count, first, others)), new CostRule.Sum(1));
  }

  private static Object[] spread(int count, Object first, Object others) {
    Object[] parts = new Object[count];
    parts[0] = first;
    Object rest = others;
    for (int i = 1; i < count - 1; i++) {
      parts[i] = ((Pair) rest).car;
      rest = ((Pair) rest).cdr;
    }
    parts[count - 1] = rest;
    return parts;
  }
}
