package dev.contractum.app.session;

import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/**
 * One background thread with a large stack. Jobs run in order, and each reports exactly once on the
 * interface's thread, unless it is cancelled. All methods but {@link #post} belong to that thread.
 */
public final class Worker implements AutoCloseable {
  /** What a job that ended by {@link #stop} reports as its failure. */
  public static final Diagnostic STOPPED = Diagnostic.warning(null, "Stopped");

  private final Executor ui;
  private final ThreadPoolExecutor thread;
  private final Set<Job> unfinished = new HashSet<>();
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();

  /** A piece of submitted work. */
  public static final class Job {
    private @Nullable Thread runner;
    private boolean stopped;
    private boolean cancelled;
    private boolean finished;

    /** Whether it has reported, or would have if it were not cancelled. */
    public boolean isFinished() {
      return finished;
    }

    /** Interrupts the work, which still reports. */
    public synchronized void stop() {
      stopped = true;
      if (runner != null) {
        runner.interrupt();
      }
    }

    /** Interrupts the work and drops its report. */
    public void cancel() {
      cancelled = true;
      stop();
    }

    private synchronized void begin() {
      if (stopped) {
        throw new Stopped();
      }
      runner = Thread.currentThread();
    }

    /** Clears the interrupt under the lock, so that it cannot reach the next job. */
    private synchronized void end() {
      runner = null;
      Thread.interrupted();
    }
  }

  public Worker(String name, Executor ui) {
    this.ui = ui;
    thread =
        new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> EngineThreads.create(name, work),
            new ThreadPoolExecutor.DiscardPolicy());
  }

  public <T> Job submit(Supplier<T> work, Consumer<T> done, Consumer<Diagnostic> failed) {
    var job = new Job();
    if (thread.isShutdown()) {
      return job;
    }
    unfinished.add(job);
    busy.set(true);
    thread.execute(
        () -> {
          Runnable report = run(job, work, done, failed);
          ui.execute(() -> finish(job, report));
        });
    return job;
  }

  /** Submits work that has no result. */
  public Job perform(Runnable work, Runnable done, Consumer<Diagnostic> failed) {
    return submit(
        () -> {
          work.run();
          return true;
        },
        finished -> done.run(),
        failed);
  }

  private static <T> Runnable run(
      Job job, Supplier<T> work, Consumer<T> done, Consumer<Diagnostic> failed) {
    try {
      job.begin();
      T result = EngineThreads.guarded(work);
      return () -> done.accept(result);
    } catch (RuntimeException | LinkageError | AssertionError failure) {
      Diagnostic diagnostic = explain(failure);
      return () -> failed.accept(diagnostic);
    } finally {
      job.end();
    }
  }

  private void finish(Job job, Runnable report) {
    try {
      if (!job.cancelled) {
        report.run();
      }
    } finally {
      job.finished = true;
      unfinished.remove(job);
      busy.set(!unfinished.isEmpty());
    }
  }

  /** A failure as the user should see it. */
  public static Diagnostic explain(Throwable failure) {
    if (failure instanceof Stopped) {
      return STOPPED;
    } else if (failure instanceof ModelError error) {
      return error.diagnostic();
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        null,
        "internal error: " + failure + (trace.length > 0 ? " at " + trace[0] : ""),
        "this is a fault of Contractum, not of the model");
  }

  /** Runs an action on the interface's thread; for progress reports from within a job. */
  public void post(Runnable action) {
    ui.execute(action);
  }

  public ReadOnlyBooleanProperty busy() {
    return busy.getReadOnlyProperty();
  }

  /** Stops the running job and all that wait. */
  public void stop() {
    unfinished.forEach(Job::stop);
  }

  /** Cancels every job and ends the thread. Later jobs are dropped. */
  @Override
  public void close() {
    unfinished.forEach(Job::cancel);
    thread.shutdown();
  }
}
