package dev.contractum.model.source;

import java.util.Locale;

/**
 * A thread with a large stack, which counts the Racket calls under way on it. The count refuses an
 * endless recursion long before the stack is full: each garbage collection scans the whole stack,
 * so the time to fill it grows with the square of its size.
 */
public final class EngineThread extends Thread {
  /** Lets a recursion walk a list of a million items, with room to spare. */
  private static final int USUAL_CALLS = 1_500_000;

  private static final int MOST_CALLS =
      Math.max(1, Integer.getInteger("contractum.depth", USUAL_CALLS));

  /** Address space only: pages are committed as the stack reaches them. */
  static final long STACK_BYTES = (1L << 30) * Math.max(USUAL_CALLS, MOST_CALLS) / USUAL_CALLS;

  private final Object interruptLock = new Object();
  private int interrupts;
  private int calls;

  EngineThread(String name, Runnable work) {
    super(null, work, name, STACK_BYTES);
    setDaemon(true);
  }

  /** Counts calls, which must later {@link #leave}; false, and not counted, past the limit. */
  public boolean enter(int count) {
    if (calls > MOST_CALLS - count) {
      return false;
    }
    calls += count;
    return true;
  }

  public void leave(int count) {
    calls -= count;
  }

  @Override
  public void interrupt() {
    synchronized (interruptLock) {
      interrupts++;
      super.interrupt();
    }
  }

  /** How many interrupts there have been, less those taken back. */
  int interrupts() {
    synchronized (interruptLock) {
      return interrupts;
    }
  }

  /** Called on this thread. It stays interrupted if there has been another since that count. */
  void takeBackInterrupt(int since) {
    synchronized (interruptLock) {
      if (--interrupts == since) {
        Thread.interrupted();
      }
    }
  }

  /** Unwinds a recursion at the limit. As with a full stack, no model can catch it. */
  public static final class TooDeep extends StackOverflowError {
    private static final long serialVersionUID = 1L;

    ModelError error() {
      return new ModelError(
              ModelError.OUT_OF_MEMORY,
              String.format(Locale.ROOT, "recursion is too deep: more than %,d calls", MOST_CALLS))
          .withHint(
              "look for a function that calls itself without end;"
                  + " CONTRACTUM_JAVA_OPTS=-Dcontractum.depth=N allows N calls");
    }
  }
}
