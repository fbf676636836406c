package dev.contractum.model.source;

/** Unwinds an engine thread that the user has stopped. No model can catch it. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Stopped() {
    super("stopped", null, false, false);
  }

  /** Every loop that a model can make endless calls this. The interrupt stays set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Stopped();
    }
  }
}
