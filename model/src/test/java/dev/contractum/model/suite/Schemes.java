package dev.contractum.model.suite;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/** Runs programs on the implementations that are installed. */
final class Schemes {
  static final Duration AMPLE = Duration.ofMinutes(1);

  private Schemes() {}

  static void assumeInstalled(String program) {
    assumeTrue(
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        program + " is not installed");
  }

  static SuiteRun run(String command, String overrides, Duration patience, List<Trial> trials) {
    SuiteRun run = new SuiteRun(Driver.of(command, overrides), patience);
    trials.forEach(run::add);
    run.finish();
    return run;
  }
}
