package dev.contractum.model.racket.library;

import dev.contractum.model.source.Stopped;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An iterator whose one method gives the next item, or null at the end. */
abstract class Cursor implements Iterator<Object> {
  private @Nullable Object ahead;
  private boolean ended;

  abstract @Nullable Object advance();

  static Cursor of(Supplier<@Nullable Object> source) {
    return new Cursor() {
      @Override
      @Nullable Object advance() {
        return source.get();
      }
    };
  }

  @Override
  public final boolean hasNext() {
    if (ahead == null && !ended) {
      Stopped.check();
      ahead = advance();
      ended = ahead == null;
    }
    return !ended;
  }

  @Override
  public final Object next() {
    Object item = hasNext() ? ahead : null;
    if (item == null) {
      throw new NoSuchElementException();
    }
    ahead = null;
    return item;
  }
}
