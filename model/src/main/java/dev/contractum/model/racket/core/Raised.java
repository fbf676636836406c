package dev.contractum.model.racket.core;

import dev.contractum.model.source.ModelError;

/** A value on its way from {@code raise} to a handler. */
public final class Raised extends ModelError {
  private static final long serialVersionUID = 1L;

  private final transient Object value;

  /** The message is what the user reads if no handler takes the value. */
  public Raised(Object value, String message) {
    super(FAIL, message);
    this.value = value;
  }

  public Object value() {
    return value;
  }
}
