package dev.contractum.model.stream;

import dev.contractum.model.source.Stopped;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;

/** The levels of a PRODUCT, or of a TRANSDUCE, which is one with a single term of cost 0. */
final class Pairs extends Compound {
  /**
   * The terms made from one level of each input: the indices from start up to, but without, end.
   */
  private record Block(
      long left, long right, BigInteger rightCount, BigInteger start, BigInteger end) {}

  private final BinaryOperator<Object> compose;
  private final CostRule rule;
  private final boolean transduces;
  private final Map<Long, List<Block>> levels = new HashMap<>();

  Pairs(Pairing pairing) {
    compose = pairing.term();
    rule = pairing.cost();
    transduces = false;
  }

  Pairs(Mapping mapping) {
    compose = (term, unit) -> mapping.term().apply(term);
    rule = mapping.cost();
    transduces = true;
    ListedTerms unit = new ListedTerms();
    unit.add(0, false);
    b = unit;
  }

  /** Whether a sample of costs from the lowest up finds the rule monotonic and never lowering. */
  boolean ruleRises(long lowest) {
    if (rule instanceof CostRule.Sum) {
      return true;
    }
    long[] steps = {0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 32, 64, 256, 1024};
    for (long leftStep : steps) {
      for (long rightStep : transduces ? new long[] {0} : steps) {
        long left = lowest + leftStep;
        long right = transduces ? 0 : lowest + rightStep;
        long cost = rule.of(left, right);
        if (cost < Math.max(left, right)
            || rule.of(left + 1, right) < cost
            || (!transduces && rule.of(left, right + 1) < cost)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  boolean findEmpty() {
    return a.isEmpty() || b.isEmpty();
  }

  @Override
  long findHighestCost() {
    long left = a.highestCost();
    long right = b.highestCost();
    return Math.max(left, right) == UNBOUNDED ? UNBOUNDED : rule.of(left, right);
  }

  @Override
  BigInteger findCount(long cost) {
    List<Block> blocks = new ArrayList<>();
    if (rule instanceof CostRule.Sum sum) {
      for (long left : candidates(a, cost - sum.extra(), cost)) {
        addBlock(left, cost - sum.extra() - left, blocks);
      }
    } else {
      List<Long> rights = transduces ? List.of(0L) : candidates(b, cost, cost);
      for (long left : candidates(a, cost, cost)) {
        for (long right : rights) {
          if (risingCost(left, right) == cost) {
            addBlock(left, right, blocks);
          }
        }
      }
    }
    if (!blocks.isEmpty()) {
      levels.put(cost, blocks);
    }
    return end(blocks);
  }

  private static BigInteger end(List<Block> blocks) {
    return blocks.isEmpty() ? BigInteger.ZERO : blocks.get(blocks.size() - 1).end();
  }

  private long risingCost(long left, long right) {
    long cost = rule.of(left, right);
    if (cost < Math.max(left, right)) {
      throw StreamErrors.lowersCost(Math.max(left, right), cost);
    }
    return cost;
  }

  /** The input's costs up to a bound. The level being counted is offered without a look at it. */
  private static List<Long> candidates(Production input, long bound, long level) {
    List<Long> costs = new ArrayList<>(input.costsUpTo(Math.min(bound, level - 1)));
    if (bound == level) {
      costs.add(level);
    }
    return costs;
  }

  /** Looks at the cheaper side first, so that a level needs itself only if it really does. */
  private void addBlock(long left, long right, List<Block> blocks) {
    if (left < right ? a.has(left) && b.has(right) : b.has(right) && a.has(left)) {
      BigInteger start = end(blocks);
      BigInteger end = start.add(a.count(left).multiply(b.count(right)));
      blocks.add(new Block(left, right, b.count(right), start, end));
    }
  }

  @Override
  void generate(long cost, Consumer<Object> action) {
    for (Block block : levels.getOrDefault(cost, List.of())) {
      a.forEach(
          block.left(),
          left -> {
            Stopped.check();
            b.forEach(block.right(), right -> action.accept(compose.apply(left, right)));
          });
    }
  }

  @Override
  Object unrank(long cost, BigInteger index) {
    for (Block block : levels.getOrDefault(cost, List.of())) {
      if (index.compareTo(block.end()) < 0) {
        BigInteger[] indices = divide(index.subtract(block.start()), block.rightCount());
        return compose.apply(a.term(block.left(), indices[0]), b.term(block.right(), indices[1]));
      }
    }
    throw new IndexOutOfBoundsException("term " + index + " of cost " + cost);
  }

  /** BigInteger's own division is slow on numbers that fit a long, as most here do. */
  private static BigInteger[] divide(BigInteger dividend, BigInteger divisor) {
    if (dividend.bitLength() >= Long.SIZE || divisor.bitLength() >= Long.SIZE) {
      return dividend.divideAndRemainder(divisor);
    }
    long n = dividend.longValue();
    long d = divisor.longValue();
    return new BigInteger[] {BigInteger.valueOf(n / d), BigInteger.valueOf(n % d)};
  }
}
