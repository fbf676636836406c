package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Values;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A stream of {@code racket/stream}. */
public final class LazyStream {
  /** Gives the empty list, or a pair of the first item's promise and the rest's stream. */
  private final Promise cell;

  private LazyStream(Supplier<Object> cell) {
    this.cell = new Promise(cell, false);
  }

  /** {@code stream-cons}, from the thunks of its two parts. */
  public static LazyStream cons(Procedure first, Procedure rest) {
    return new LazyStream(() -> new Pair(new Promise(first::call, false), lazy(rest)));
  }

  /** The stream that a thunk will give. */
  public static LazyStream lazy(Procedure stream) {
    return new LazyStream(() -> of("stream-cons", stream.call()).cell.force());
  }

  /** The items of the sequences that a procedure gives for each item of a sequence. */
  public static LazyStream appendMap(Procedure inner, Object sequence) {
    Iterator<Object> outer = Sequences.iterate("for/stream", sequence);
    return over(
        new Cursor() {
          private Iterator<Object> part = Collections.emptyIterator();

          @Override
          @Nullable Object advance() {
            while (!part.hasNext() && outer.hasNext()) {
              part = Sequences.iterate("for/stream", inner.apply(Values.in(outer.next())));
            }
            return part.hasNext() ? part.next() : null;
          }
        });
  }

  static boolean isStream(Object value) {
    return value instanceof LazyStream
        || Lists.isList(value)
        || (value instanceof Sequence sequence && sequence.isStream);
  }

  static LazyStream of(String who, Object value) {
    if (!isStream(value)) {
      throw Call.violation(who, "stream?", value);
    }
    return value instanceof LazyStream stream ? stream : over(Sequences.iterate(who, value));
  }

  static LazyStream over(Iterator<Object> items) {
    return new LazyStream(
        () -> {
          if (!items.hasNext()) {
            return Constant.EMPTY;
          }
          Object item = items.next();
          return new Pair(new Promise(() -> item, false), over(items));
        });
  }

  boolean isEmpty() {
    return cell.force() == Constant.EMPTY;
  }

  Object first() {
    return ((Promise) ((Pair) cell.force()).car).force();
  }

  LazyStream rest() {
    return (LazyStream) ((Pair) cell.force()).cdr;
  }

  Iterator<Object> iterator() {
    LazyStream[] rest = {this};
    return Cursor.of(
        () -> {
          LazyStream here = rest[0];
          if (here.isEmpty()) {
            return null;
          }
          rest[0] = here.rest();
          return here.first();
        });
  }

  @Override
  public String toString() {
    return "#<stream>";
  }
}
