package dev.contractum.app.cli;

/** The command line asks for something that cannot be done. The exit status is 2. */
public final class WrongCall extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public WrongCall(String message) {
    super(message, null, false, false);
  }
}
