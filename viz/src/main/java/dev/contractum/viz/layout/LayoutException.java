package dev.contractum.viz.layout;

/** A layout could not be had. The message is for the user, and says what to do instead. */
public final class LayoutException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  LayoutException(String message, Throwable cause) {
    super(message, cause);
  }

  LayoutException(String message) {
    super(message);
  }
}
