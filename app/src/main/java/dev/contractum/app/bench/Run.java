package dev.contractum.app.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One finished process.
 *
 * @param megabytes its peak resident memory; 0 where the system does not tell
 */
record Run(String output, String errors, double seconds, double megabytes) {
  private static final int REPEATS = 3;
  private static final long POLL_MILLIS = 10;

  /** Runs a command, which must succeed. */
  static Run of(List<String> command) {
    return of(command, 0);
  }

  /** Runs a command that may also end with this status. */
  static Run of(List<String> command, int status) {
    try {
      Path out = Files.createTempFile("bench", ".out");
      Path err = Files.createTempFile("bench", ".err");
      try {
        return watch(command, status, out, err);
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("could not run " + command, e);
    }
  }

  /** The middle one of three runs, by a measure. */
  static Run median(List<String> command, ToDoubleFunction<Run> measure) {
    return Stream.generate(() -> of(command))
        .limit(REPEATS)
        .sorted(Comparator.comparingDouble(measure))
        .toList()
        .get(REPEATS / 2);
  }

  static boolean isInstalled(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** The time that a workload reports for its work alone, without start-up and loading. */
  double workSeconds() {
    return Math.max(1, Long.parseLong(find("work-ms (\\d+)"))) / 1000.0;
  }

  /** The first group of a pattern's last match in what the process wrote. */
  String find(String pattern) {
    return Pattern.compile(pattern)
        .matcher(output + errors)
        .results()
        .map(match -> match.group(1))
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new IllegalStateException("no " + pattern + " in " + output + errors));
  }

  private static Run watch(List<String> command, int status, Path out, Path err)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    process.getOutputStream().close();
    double peak = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0 && process.exitValue() != status) {
      throw new IllegalStateException(command + " failed: " + Files.readString(err));
    }
    return new Run(Files.readString(out), Files.readString(err), seconds, peak);
  }

  private static double peakMegabytes(Process process) {
    try {
      String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"));
      Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+)").matcher(status);
      return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
