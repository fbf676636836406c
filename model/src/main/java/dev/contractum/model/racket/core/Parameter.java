package dev.contractum.model.racket.core;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Primitive;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A Racket parameter. A model runs on one thread at a time, so one cell holds its value. */
public final class Parameter extends Primitive {
  private final UnaryOperator<Object> guard;
  private Object value;

  public Parameter(String name, Object value) {
    this(name, value, null);
  }

  /** The guard checks or converts each new value; the first value does not pass through it. */
  public Parameter(String name, Object value, @Nullable UnaryOperator<Object> guard) {
    super(name, 0, 1);
    this.value = value;
    this.guard = guard == null ? UnaryOperator.identity() : guard;
  }

  public Object get() {
    return value;
  }

  public void set(Object newValue) {
    value = guard.apply(newValue);
  }

  /** Puts back a value that {@link #get} gave. */
  public void restore(Object oldValue) {
    value = oldValue;
  }

  /** Does the work with another value, as {@code parameterize} does. */
  public <T> T with(Object newValue, Supplier<T> work) {
    Object old = value;
    set(newValue);
    try {
      return work.get();
    } finally {
      value = old;
    }
  }

  @Override
  protected Object run(Object[] arguments) {
    if (arguments.length == 0) {
      return value;
    }
    set(arguments[0]);
    return Constant.VOID;
  }
}
