package dev.contractum.model.source;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A time limit that a model sets on its own work. It interrupts the thread as Stop does, and takes
 * back only its own interrupt, so Stop and any limit around this one still get through.
 */
public final class Deadline {
  private final EngineThread thread;
  private final int interruptsBefore;
  private boolean passed;
  private boolean ended;

  private Deadline(EngineThread thread) {
    this.thread = thread;
    interruptsBefore = thread.interrupts();
  }

  /** The work's result, or null if it took too long. Only an engine thread can be limited. */
  public static <T> @Nullable T within(double seconds, Supplier<T> work) {
    if (!(Thread.currentThread() instanceof EngineThread thread)) {
      return work.get();
    }
    Deadline deadline = new Deadline(thread);
    Stopped.check();
    // Completing the alarm first takes its timer off the queue.
    CompletableFuture<Boolean> alarm =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, (long) (seconds * 1e9), TimeUnit.NANOSECONDS);
    CompletableFuture<Void> unused = alarm.thenRun(deadline::pass);
    try {
      return work.get();
    } catch (Stopped e) {
      if (!deadline.end()) {
        throw e;
      }
      Stopped.check();
      return null;
    } finally {
      deadline.end();
      alarm.complete(false);
    }
  }

  private synchronized void pass() {
    if (!ended) {
      passed = true;
      thread.interrupt();
    }
  }

  /** Whether the time ran out. */
  private synchronized boolean end() {
    if (passed && !ended) {
      thread.takeBackInterrupt(interruptsBefore);
    }
    ended = true;
    return passed;
  }
}
