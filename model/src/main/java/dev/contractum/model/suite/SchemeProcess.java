package dev.contractum.model.suite;

import dev.contractum.model.source.Stopped;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** One run of an implementation on a script, and the reports that it prints. */
final class SchemeProcess implements AutoCloseable {
  private static final String MARK = "@@ ";
  private static final int LONGEST_LINE = 1 << 16;
  private static final int LONGEST_COMPLAINT = 200;
  private static final long EXIT_WAIT_MILLIS = 1000;

  /** What came in place of a report. */
  static final class Silence extends Exception {
    private static final long serialVersionUID = 1L;

    Silence(String what) {
      super(what);
    }
  }

  private final Path script;
  private final Process process;
  private final Thread complaints;

  /** The reports without their mark, and then an empty string once the output has ended. */
  private final BlockingQueue<String> reports = new LinkedBlockingQueue<>();

  private volatile String lastComplaint = "";

  SchemeProcess(Driver driver, List<Trial> trials) throws IOException {
    script = Files.createTempFile("contractum-suite", ".scm");
    try {
      Files.writeString(script, driver.script(trials));
      ProcessBuilder builder =
          new ProcessBuilder(
              driver.words().stream()
                  .map(word -> word.equals(Driver.SCRIPT) ? script.toString() : word)
                  .toList());
      if (!driver.words().contains(Driver.SCRIPT)) {
        builder.redirectInput(script.toFile());
      }
      process = builder.start();
      process.getOutputStream().close();
    } catch (IOException e) {
      Files.deleteIfExists(script);
      throw e;
    }
    complaints = listen(process.getErrorStream(), line -> lastComplaint = line, () -> {});
    listen(process.getInputStream(), this::hear, () -> reports.add(""));
  }

  private void hear(String line) {
    if (line.startsWith(MARK) && line.length() > MARK.length()) {
      reports.add(line.substring(MARK.length()));
    }
  }

  /** Passes on each line that is not blank. An endless line cannot fill the memory. */
  private static Thread listen(InputStream stream, Consumer<String> action, Runnable atEnd) {
    Runnable work =
        () -> {
          try (Reader in =
              new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c >= 0; ) {
              c = in.read();
              if (c < 0 || c == '\n') {
                line.toString().strip().lines().findFirst().ifPresent(action);
                line.setLength(0);
              } else if (line.length() < LONGEST_LINE) {
                line.append((char) c);
              }
            }
          } catch (IOException closed) {
            // Ending the process closes its streams, which is one more way for output to end.
          } finally {
            atEnd.run();
          }
        };
    Thread thread = new Thread(work, "scheme output");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** The rest of the next report that starts with this word. */
  String await(String word, Duration patience) throws Silence {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (System.nanoTime() - deadline < 0) {
        String report = reports.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        if (report != null && report.isEmpty()) {
          throw new Silence(ending());
        }
        if (report != null && (report + " ").startsWith(word + " ")) {
          return report.substring(word.length()).strip();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Stopped();
    }
    throw new Silence("gave no answer in " + patience.toMillis() / 1000.0 + " s");
  }

  private String ending() throws InterruptedException {
    boolean exited = process.waitFor(EXIT_WAIT_MILLIS, TimeUnit.MILLISECONDS);
    complaints.join(EXIT_WAIT_MILLIS);
    String complaint = lastComplaint;
    return (exited ? "exited with status " + process.exitValue() : "closed its output")
        + (complaint.isEmpty() ? "" : ": ")
        + complaint.substring(0, Math.min(complaint.length(), LONGEST_COMPLAINT));
  }

  @Override
  public void close() throws IOException {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    Files.deleteIfExists(script);
  }
}
