package dev.contractum.model.stream;

import dev.contractum.model.datum.Pair;
import java.util.function.BinaryOperator;

/** How a PRODUCT makes a term, and its cost, from two terms. */
public record Pairing(BinaryOperator<Object> term, CostRule cost) {
  /** Makes a pair, which costs {@code extra} more than its two halves. */
  public static Pairing cons(long extra) {
    return new Pairing(Pair::new, new CostRule.Sum(extra));
  }
}
