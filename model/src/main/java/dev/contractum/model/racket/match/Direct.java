package dev.contractum.model.racket.match;

import dev.contractum.model.datum.Pair;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A test of pairs, variables and predicates alone. It matches in at most one way, so a whole
 * pattern of this kind runs without continuations.
 */
final class Direct implements Test {
  private final Test general;
  private final int slot;
  private final @Nullable Predicate<Object> predicate;
  private final @Nullable Direct car;
  private final @Nullable Direct cdr;

  private Direct(
      Test general,
      int slot,
      @Nullable Predicate<Object> predicate,
      @Nullable Direct car,
      @Nullable Direct cdr) {
    this.general = general;
    this.slot = slot;
    this.predicate = predicate;
    this.car = car;
    this.cdr = cdr;
  }

  static Direct when(Predicate<Object> predicate, Test general) {
    return new Direct(general, -1, predicate, null, null);
  }

  static Direct variable(int slot, Test general) {
    return new Direct(general, slot, null, null, null);
  }

  static Direct pair(Direct car, Direct cdr, Test general) {
    return new Direct(general, -1, null, car, cdr);
  }

  @Override
  public boolean match(Object value, State state, BooleanSupplier next) {
    return general.match(value, state, next);
  }

  /** After a failure the variables are of no use. */
  boolean matches(Object value, @Nullable Object[] bound) {
    if (car != null && cdr != null) {
      return value instanceof Pair pair
          && car.matches(pair.car, bound)
          && cdr.matches(pair.cdr, bound);
    }
    if (predicate != null) {
      return predicate.test(value);
    }
    Object earlier = bound[slot];
    bound[slot] = earlier == null ? value : earlier;
    return earlier == null || earlier.equals(value);
  }
}
