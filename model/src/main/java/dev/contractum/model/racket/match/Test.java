package dev.contractum.model.racket.match;

import dev.contractum.model.datum.Pair;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A compiled pattern of {@code match}. It backtracks: {@code next} may be offered several ways. */
interface Test {
  boolean match(Object value, State state, BooleanSupplier next);

  /** One attempt: the variables bound so far, and the values of the pattern's expressions. */
  final class State {
    final @Nullable Object[] bound;
    final Object[] operands;

    State(int variables, Object[] operands) {
      this.bound = new Object[variables];
      this.operands = operands;
    }

    /** What is not bound yet is false. */
    Object[] values(int count) {
      Object[] values = new Object[count];
      for (int i = 0; i < count; i++) {
        values[i] = Objects.requireNonNullElse(bound[i], false);
      }
      return values;
    }
  }

  Test ANYTHING = when(value -> true);

  static Test when(Predicate<Object> test) {
    return Direct.when(test, (value, state, next) -> test.test(value) && next.getAsBoolean());
  }

  /** A variable that is mentioned again must be equal to its first value. */
  static Test variable(int slot) {
    Test general =
        (value, state, next) -> {
          Object earlier = state.bound[slot];
          if (earlier != null) {
            return earlier.equals(value) && next.getAsBoolean();
          }
          state.bound[slot] = value;
          if (next.getAsBoolean()) {
            return true;
          }
          state.bound[slot] = null;
          return false;
        };
    return Direct.variable(slot, general);
  }

  static Test pair(Test car, Test cdr) {
    Test general =
        (value, state, next) ->
            value instanceof Pair pair
                && car.match(pair.car, state, () -> cdr.match(pair.cdr, state, next));
    return (car instanceof Direct first && cdr instanceof Direct rest)
        ? Direct.pair(first, rest, general)
        : general;
  }

  static Test both(Test first, Test second) {
    return (value, state, next) ->
        first.match(value, state, () -> second.match(value, state, next));
  }

  /** Tests a view of the value; a null view is no match. */
  static Test through(Function<Object, @Nullable Object> view, Test inner) {
    return (value, state, next) -> {
      Object seen = view.apply(value);
      return seen != null && inner.match(seen, state, next);
    };
  }
}
