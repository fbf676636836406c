package dev.contractum.model.racket.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Gathers the values of a {@code for} form's body. One serves one run of the loop. */
abstract class Accumulator {
  /** Set when the loop is to end: no further element is taken from any sequence. */
  boolean done;

  /** Set by {@code #:final}: the loop ends after the next run of the body. */
  boolean finishing;

  abstract void add(Object value);

  abstract Object result();

  /** Keeps the latest value, and ends the loop on one that passes the test. */
  static Accumulator latest(Object initial, Predicate<Object> ends) {
    return new Accumulator() {
      private Object latest = initial;

      @Override
      void add(Object value) {
        latest = value;
        done |= ends.test(value);
      }

      @Override
      Object result() {
        return latest;
      }
    };
  }

  static Accumulator folding(Object initial, BiFunction<Object, Object, Object> combine) {
    return new Accumulator() {
      private Object total = initial;

      @Override
      void add(Object value) {
        total = combine.apply(total, value);
      }

      @Override
      Object result() {
        return total;
      }
    };
  }

  /** Collects the values, at most {@code limit} of them, and converts them at the end. */
  static Accumulator collecting(long limit, Function<List<Object>, Object> convert) {
    Accumulator collector =
        new Accumulator() {
          private final List<Object> values = new ArrayList<>();

          @Override
          void add(Object value) {
            values.add(value);
            done |= values.size() >= limit;
          }

          @Override
          Object result() {
            return convert.apply(values);
          }
        };
    collector.done = limit == 0;
    return collector;
  }
}
