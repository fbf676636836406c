package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.source.ModelError;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A computation that runs at most once. */
public final class Promise {
  private @Nullable Supplier<Object> work;
  private final boolean composable;
  private Object value = Constant.VOID;
  private boolean running;

  /** A composable promise, as {@code lazy} makes, forces a promise that its work gives. */
  public Promise(Supplier<Object> work, boolean composable) {
    this.work = work;
    this.composable = composable;
  }

  boolean isForced() {
    return work == null;
  }

  Object force() {
    if (work != null) {
      if (running) {
        throw new ModelError(ModelError.FAIL, "force: reentrant promise");
      }
      running = true;
      try {
        Object result = work.get();
        value = composable && result instanceof Promise inner ? inner.force() : result;
        work = null;
      } finally {
        running = false;
      }
    }
    return value;
  }

  @Override
  public String toString() {
    return isForced() ? "#<promise!" + Printer.write(value) + ">" : "#<promise>";
  }
}
