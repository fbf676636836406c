package dev.contractum.app.cli;

/** The exit statuses. */
public final class Status {
  public static final int OK = 0;

  /** An error in the model, a failed test, a counterexample, or a file that cannot be written. */
  public static final int FAILED = 1;

  public static final int WRONG_CALL = 2;

  /** What shells report of a process that Ctrl-C ended. */
  public static final int INTERRUPTED = 130;

  private Status() {}
}
