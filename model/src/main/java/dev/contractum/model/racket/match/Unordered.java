package dev.contractum.model.racket.match;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Patterns that each match one element of a list, in any order.
 *
 * @param others tests the list of the elements that are left
 */
record Unordered(List<Test> elements, Test others) implements Test {
  @Override
  public boolean match(Object value, State state, BooleanSupplier next) {
    return Lists.isList(value) && matchFrom(0, Lists.toJava(value), state, next);
  }

  private boolean matchFrom(int index, List<Object> left, State state, BooleanSupplier next) {
    Stopped.check();
    if (index == elements.size()) {
      return others.match(Lists.from(left), state, next);
    }
    for (int i = 0; i < left.size(); i++) {
      List<Object> without = new ArrayList<>(left);
      Object taken = without.remove(i);
      if (elements
          .get(index)
          .match(taken, state, () -> matchFrom(index + 1, without, state, next))) {
        return true;
      }
    }
    return false;
  }
}
