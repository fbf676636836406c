package dev.contractum.app.bench;

import dev.contractum.app.shell.FirstPicture;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;

/** Times the launcher from its start until the window has painted a model's graph. */
final class LaunchTime {
  private static final int REPEATS = 5;
  private static final long RECORDING_MILLIS = 60_000;
  private static final long POLL_MILLIS = 100;

  private record Launch(double seconds, double processorSeconds) {}

  private final Path root;
  private final Path model;

  LaunchTime(Path root, Path model) {
    this.root = root;
    this.model = model;
  }

  /** The middle one of some starts, after one that has the launcher record its archive. */
  String measure() throws IOException, InterruptedException {
    if (System.getenv("DISPLAY") == null) {
      return "needs a display";
    }
    launch();
    awaitArchive();
    var launches = new ArrayList<Launch>();
    while (launches.size() < REPEATS) {
      launches.add(launch());
    }
    launches.sort(Comparator.comparingDouble(Launch::seconds));
    Launch middle = launches.get(REPEATS / 2);
    return Table.time(middle.seconds()) + ", " + Table.time(middle.processorSeconds()) + " of CPU";
  }

  private void awaitArchive() throws InterruptedException {
    File archive = root.resolve("app/target/window.jsa").toFile();
    long built = root.resolve("app/target/contractum.jar").toFile().lastModified();
    long deadline = System.currentTimeMillis() + RECORDING_MILLIS;
    while (archive.lastModified() < built && System.currentTimeMillis() < deadline) {
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** The window gets folders of its own, so that it neither reads nor changes the user's work. */
  private Launch launch() throws IOException, InterruptedException {
    Path home = Files.createTempDirectory(root.resolve("app/target"), "launch").toAbsolutePath();
    var command = new ProcessBuilder(root.resolve("contractum").toString(), model.toString());
    command.environment().put("XDG_CONFIG_HOME", home.toString());
    command.environment().put("XDG_STATE_HOME", home.toString());
    command.environment().put("CONTRACTUM_JAVA_OPTS", "-D" + FirstPicture.PROPERTY + "=true");
    long start = System.nanoTime();
    Process process = command.redirectErrorStream(true).start();
    try (var output = process.inputReader(StandardCharsets.UTF_8)) {
      if (output.lines().noneMatch(FirstPicture.ANNOUNCEMENT::equals)) {
        throw new IllegalStateException("the window ended without showing " + model);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Launch(
          seconds, process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3);
    } finally {
      process.destroy();
      process.waitFor();
    }
  }
}
