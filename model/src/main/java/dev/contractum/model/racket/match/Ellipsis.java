package dev.contractum.model.racket.match;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Elements that match one pattern, as many as possible, followed by the rest of a list.
 *
 * @param slots the variables under the ellipsis, each of which is bound to a list
 */
record Ellipsis(Test element, List<Integer> slots, int minimum, Test rest) implements Test {
  @Override
  public boolean match(Object value, State state, BooleanSupplier next) {
    Stopped.check();
    List<@Nullable Object> outer = new ArrayList<>();
    slots.forEach(slot -> outer.add(state.bound[slot]));
    List<Object> tails = new ArrayList<>();
    List<Object[]> rounds = new ArrayList<>();
    Object tail = value;
    tails.add(tail);
    while (tail instanceof Pair pair && round(pair.car, state, rounds)) {
      tail = pair.cdr;
      tails.add(tail);
    }
    for (int count = rounds.size(); count >= minimum; count--) {
      if (collect(rounds.subList(0, count), outer, state)
          && rest.match(tails.get(count), state, next)) {
        return true;
      }
    }
    for (int i = 0; i < slots.size(); i++) {
      state.bound[slots.get(i)] = outer.get(i);
    }
    return false;
  }

  private boolean round(Object item, State state, List<Object[]> rounds) {
    slots.forEach(slot -> state.bound[slot] = null);
    return element.match(
        item,
        state,
        () -> {
          Object[] values = new Object[slots.size()];
          for (int i = 0; i < values.length; i++) {
            values[i] = Objects.requireNonNullElse(state.bound[slots.get(i)], false);
          }
          return rounds.add(values);
        });
  }

  private boolean collect(List<Object[]> rounds, List<@Nullable Object> outer, State state) {
    for (int i = 0; i < slots.size(); i++) {
      Object list = Constant.EMPTY;
      for (int round = rounds.size() - 1; round >= 0; round--) {
        list = new Pair(rounds.get(round)[i], list);
      }
      if (outer.get(i) != null && !list.equals(outer.get(i))) {
        return false;
      }
      state.bound[slots.get(i)] = list;
    }
    return true;
  }
}
