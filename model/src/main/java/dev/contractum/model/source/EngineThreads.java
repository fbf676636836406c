package dev.contractum.model.source;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Threads whose stacks hold the recursion of deep terms and deep models. */
public final class EngineThreads {
  private EngineThreads() {}

  /** A daemon thread, not yet started. */
  public static Thread create(String name, Runnable work) {
    return new EngineThread(name, work);
  }

  /** Does the work on an engine thread and waits. Interrupting the caller stops the work. */
  public static <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(() -> guarded(work));
    Thread thread = create("engine", task);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw new Stopped();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }

  /** Does the work on this thread; an exhausted stack or heap becomes the model's error. */
  public static <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (StackOverflowError e) {
      throw tooDeep(e);
    } catch (OutOfMemoryError e) {
      throw new ModelError(ModelError.OUT_OF_MEMORY, "out of memory")
          .withHint("look for a term or a list that grows without end");
    }
  }

  /** The error for recursion that has reached the limit of calls, or has used up the stack. */
  public static ModelError tooDeep(StackOverflowError overflow) {
    if (overflow instanceof EngineThread.TooDeep counted) {
      return counted.error();
    }
    return new ModelError(ModelError.OUT_OF_MEMORY, "recursion is too deep: the stack is full")
        .withHint("look for a function or metafunction that calls itself without end");
  }
}
