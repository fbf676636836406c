package dev.contractum.app.cli;

import dev.contractum.model.source.Stopped;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The standard streams of one command, in UTF-8. Output is buffered, and keeps its order. */
public final class Terminal {
  private final OutputStream out;
  private final OutputStream err;
  private final boolean interactive;
  private final StringBuilder pending = new StringBuilder();
  private boolean midLine;
  private boolean showingProgress;
  private boolean closed;

  /**
   * @param interactive whether {@code err} is a terminal, on which a line can be redrawn
   */
  public Terminal(OutputStream out, OutputStream err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /**
   * Writes to the standard output.
   *
   * @throws Stopped if nothing reads it any more, as after {@code | head}
   */
  public synchronized void print(String text) {
    if (closed) {
      throw new Stopped();
    }
    if (!text.isEmpty()) {
      pending.append(text);
      midLine = !text.endsWith("\n");
    }
    if (pending.length() > 1 << 14) {
      flush();
    }
  }

  /** Writes a line of its own to the standard output, whatever a model has left unfinished. */
  public synchronized void line(String text) {
    print((midLine ? "\n" : "") + text + "\n");
  }

  /** Writes to the standard error. */
  public synchronized void printError(String text) {
    flush();
    clearProgress();
    send(err, text);
  }

  public void errorLine(String text) {
    printError(text + "\n");
  }

  /** Shows a line on a terminal until the next thing is written; elsewhere, nothing. */
  public synchronized void progress(String text) {
    if (interactive && !midLine) {
      printError(text);
      showingProgress = true;
    }
  }

  public synchronized void flush() {
    if (!pending.isEmpty()) {
      clearProgress();
      closed |= !send(out, pending.toString());
      pending.setLength(0);
    }
  }

  synchronized void finish() {
    flush();
    clearProgress();
  }

  private void clearProgress() {
    if (showingProgress) {
      showingProgress = false;
      send(err, "\r\033[K");
    }
  }

  private static boolean send(OutputStream stream, String text) {
    try {
      stream.write(text.getBytes(StandardCharsets.UTF_8));
      stream.flush();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
