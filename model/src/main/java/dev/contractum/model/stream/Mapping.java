package dev.contractum.model.stream;

import dev.contractum.model.datum.Lists;
import java.util.function.UnaryOperator;

/** How a TRANSDUCE makes a term, and its cost, from one term. */
public record Mapping(UnaryOperator<Object> term, CostRule cost) {
  /** Makes a list of one element, which costs {@code extra} more than the element. */
  public static Mapping singleton(long extra) {
    return new Mapping(element -> Lists.of(element), new CostRule.Sum(extra));
  }

  Normal apply(Normal input, CStream tail) {
    return new Normal(cost.of(input.cost(), 0), term.apply(input.head()), tail);
  }
}
