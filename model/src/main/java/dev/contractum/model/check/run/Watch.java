package dev.contractum.model.check.run;

import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Stopped;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets another thread end a piece of work that takes too long, and nothing but that piece. */
final class Watch {
  private final Thread thread = Thread.currentThread();
  private boolean working;
  private boolean overdue;
  private boolean cancelled;
  private long piece;
  private long pieceSeen = -1;
  private long seenAt;

  /** Null if it took too long. */
  <T> @Nullable T within(Supplier<@Nullable T> work) {
    begin();
    try {
      return EngineThreads.guarded(work);
    } catch (Stopped e) {
      if (isCancelled()) {
        throw e;
      }
      return null;
    } finally {
      end();
    }
  }

  private synchronized void begin() {
    working = true;
    piece++;
  }

  private synchronized void end() {
    working = false;
    if (overdue && !cancelled) {
      Thread.interrupted();
    }
    overdue = false;
  }

  private synchronized boolean isCancelled() {
    return cancelled;
  }

  /** To be called now and then. */
  synchronized void look(Duration patience) {
    long now = System.nanoTime();
    if (piece != pieceSeen) {
      pieceSeen = piece;
      seenAt = now;
    } else if (working && now - seenAt > patience.toNanos()) {
      overdue = true;
      thread.interrupt();
    }
  }

  /** Ends all the thread's work. */
  synchronized void cancel() {
    cancelled = true;
    thread.interrupt();
  }
}
