package dev.contractum.model.source;

import java.util.concurrent.Semaphore;

/**
 * A thread that works on terms beside a model's own, one job at a time. The model goes on
 * meanwhile, so a job must neither run its code nor read what it can change.
 */
public final class SideThread extends Thread {
  private final Runnable job;
  private final Semaphore begun = new Semaphore(0);
  private final Semaphore ended = new Semaphore(0);
  private boolean dismissed;
  private boolean succeeded;

  private SideThread(Runnable job) {
    super(null, null, "beside the engine", EngineThread.STACK_BYTES);
    this.job = job;
  }

  /** A thread that waits to be told to {@link #begin} the job. */
  public static SideThread doing(Runnable job) {
    SideThread thread = new SideThread(job);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Gives up the job, if this is a side thread. Whatever a job must not do calls it first. */
  public static void refuse() {
    if (Thread.currentThread() instanceof SideThread) {
      throw new Stopped();
    }
  }

  /** Runs the job once. Follow each call with one of {@link #await}. */
  public void begin() {
    begun.release();
  }

  /**
   * Waits until the job has ended; an interrupt hastens that, and stays set.
   *
   * @return false if the job failed. The caller does the rest, and so meets the failure itself.
   */
  public boolean await() {
    try {
      ended.acquire();
    } catch (InterruptedException e) {
      interrupt();
      ended.acquireUninterruptibly();
      Thread.currentThread().interrupt();
    }
    return succeeded;
  }

  /** Ends the thread, which has no job under way. */
  public void dismiss() {
    dismissed = true;
    begun.release();
  }

  @Override
  public void run() {
    for (begun.acquireUninterruptibly(); !dismissed; begun.acquireUninterruptibly()) {
      succeeded = false;
      try {
        job.run();
        succeeded = true;
      } catch (RuntimeException | VirtualMachineError e) {
        // The caller learns of it from await, and meets it again on the model's own thread.
      } finally {
        ended.release();
      }
    }
  }
}
