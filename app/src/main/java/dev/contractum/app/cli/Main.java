package dev.contractum.app.cli;

import dev.contractum.model.source.EngineThreads;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;

/**
 * The entry point. It must not extend JavaFX's {@code Application}, or every call would load it.
 */
public final class Main {
  private static final long FLUSH_MILLIS = 100;

  /** A call that is over sooner than this never pays for catching Ctrl-C. */
  private static final int FLUSHES_BEFORE_SIGNALS = 5;

  private Main() {}

  public static void main(String[] words) throws InterruptedException {
    // Exports use Java2D without a display; JavaFX does not heed this.
    System.setProperty("java.awt.headless", "true");
    Terminal terminal =
        new Terminal(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("contractum.terminal"));
    Invocation invocation = new Invocation(List.of(words), terminal);
    Thread worker = EngineThreads.create("contractum", invocation);
    worker.start();
    for (long flushes = 1; worker.isAlive(); flushes++) {
      worker.join(FLUSH_MILLIS);
      terminal.flush();
      boolean window = words.length <= 1;
      if (flushes == FLUSHES_BEFORE_SIGNALS && !window) {
        Interrupts.forwardTo(worker);
      }
    }
    System.exit(invocation.status());
  }
}
