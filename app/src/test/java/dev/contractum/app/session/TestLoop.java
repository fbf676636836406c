package dev.contractum.app.session;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Stands in for the interface's thread: the test's own thread runs what is posted to it. */
public final class TestLoop implements Executor {
  private static final long PATIENCE_SECONDS = 60;

  private final BlockingQueue<Runnable> posted = new LinkedBlockingQueue<>();

  @Override
  public void execute(Runnable action) {
    posted.add(action);
  }

  /** Runs posted actions until the condition holds. */
  public void until(BooleanSupplier condition) {
    try {
      while (!condition.getAsBoolean()) {
        Runnable next = posted.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        if (next == null) {
          throw new AssertionError("nothing more happened, and the condition does not hold");
        }
        next.run();
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
