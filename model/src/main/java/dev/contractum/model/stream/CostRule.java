package dev.contractum.model.stream;

/** The cost of a composed term, from the costs of its parts. A lone part comes with a 0. */
@FunctionalInterface
public interface CostRule {
  long of(long first, long second);

  /** The sum of the parts and a constant, which is the rule of every stream expression. */
  record Sum(long extra) implements CostRule {
    @Override
    public long of(long first, long second) {
      long sum = first + second;
      return sum < 0 || sum + extra < 0 ? Long.MAX_VALUE : sum + extra;
    }
  }
}
