package dev.contractum.viz.layout;

import dev.contractum.model.source.AtomicFiles;
import dev.contractum.model.source.Stopped;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Runs Graphviz's {@code dot}. However a run ends, it leaves no process and no file behind. The
 * runner of graphviz-java leaves a folder for each layout, drops what dot says, and cannot tell a
 * failure from a time-out.
 *
 * @param command a program's path, or a name to look for on the {@code PATH}
 * @param scratch where a run keeps its files
 */
record DotProgram(String command, Duration patience, Path scratch) {
  private static final int LONGEST_COMPLAINT = 200;

  static DotProgram installed() {
    return new DotProgram(
        "dot", Duration.ofMinutes(2), Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** The layout of a graph in the DOT language, in the {@code plain} format. */
  String plain(String graph) {
    try {
      // Files, unlike pipes, never block, so the only wait is the one that can be stopped.
      Path folder = Files.createTempDirectory(scratch, "contractum-dot");
      Path input = folder.resolve("in");
      Path output = folder.resolve("out");
      Path complaints = folder.resolve("err");
      try {
        Files.writeString(input, graph);
        int status =
            run(
                new ProcessBuilder(command, "-Tplain")
                    .redirectInput(input.toFile())
                    .redirectOutput(output.toFile())
                    .redirectError(complaints.toFile()));
        if (status != 0) {
          throw failure("exited with status " + status + lastLine(text(complaints)));
        }
        return text(output);
      } finally {
        List.of(input, output, complaints, folder).forEach(file -> file.toFile().delete());
      }
    } catch (IOException e) {
      Stopped.check();
      throw failure("needs room for files in " + scratch + ": " + AtomicFiles.reason(e));
    }
  }

  private int run(ProcessBuilder builder) {
    Process process = start(builder);
    try {
      if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        throw failure("took over " + patience.toSeconds() + " seconds");
      }
      // A terminal's Ctrl-C reaches dot as well, which is then no failure of dot.
      Stopped.check();
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Stopped();
    } finally {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static Process start(ProcessBuilder builder) {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new LayoutException(
          "the Graphviz layout needs the program dot, which is not on the PATH.\n"
              + "  Install it (apt install graphviz, brew install graphviz or winget install"
              + " graphviz), or use the Tidy layout.",
          e);
    }
  }

  static LayoutException failure(String what) {
    return new LayoutException("dot " + what + "; use the Fast layout");
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  private static String lastLine(String complaints) {
    String line = complaints.strip().lines().reduce("", (earlier, later) -> later);
    return line.isEmpty()
        ? ""
        : " (" + line.substring(0, Math.min(line.length(), LONGEST_COMPLAINT)) + ")";
  }
}
