package dev.contractum.app.session;

import dev.contractum.model.source.Diagnostic;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A line of jobs of which only the newest matters: each one cancels the one before. */
public final class Latest {
  private Worker.@Nullable Job job;

  public <T> void submit(
      Worker worker, Supplier<T> work, Consumer<T> done, Consumer<Diagnostic> failed) {
    cancel();
    job = worker.submit(work, done, failed);
  }

  public void cancel() {
    if (job != null) {
      job.cancel();
      job = null;
    }
  }
}
