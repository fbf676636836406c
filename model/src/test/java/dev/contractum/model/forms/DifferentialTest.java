package dev.contractum.model.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.contractum.model.load.Models;
import dev.contractum.model.load.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random programs must print what Redex prints: every match and every step, in order. The system
 * property {@code differential.seeds} asks for more programs.
 */
class DifferentialTest {
  private static final Pattern FRESH_SUFFIX = Pattern.compile("«\\d+»");

  @TempDir Path folder;

  @Test
  void matchesAndStepsAreThoseOfRedex() throws IOException, InterruptedException {
    for (long seed = 1; seed <= Integer.getInteger("differential.seeds", 1); seed++) {
      Path file =
          Files.writeString(folder.resolve("random.rkt"), new RandomModels(seed).program(12, 12));
      List<String> theirs = lines(racket(file));
      List<String> ours = lines(Transcript.of(Models.read(file)).output.toString());
      assertThat(theirs.stream().filter(line -> line.contains("=> ((")).count())
          .as("answers that are not empty")
          .isGreaterThan(theirs.size() / 3);
      assertThat(ours).hasSameSizeAs(theirs);
      for (int i = 0; i < theirs.size(); i++) {
        // Redex has no answer for a few valid patterns with nested ellipses.
        if (!theirs.get(i).endsWith("=> error")) {
          assertThat(ours.get(i)).as("seed %d, answer %d", seed, i).isEqualTo(theirs.get(i));
        }
      }
    }
  }

  private String racket(Path file) throws IOException, InterruptedException {
    Path output = folder.resolve("redex.out");
    Process racket;
    try {
      racket =
          new ProcessBuilder("racket", file.toString())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
    } catch (IOException e) {
      assumeTrue(false, "Racket is not installed");
      throw e;
    }
    try {
      assertThat(racket.waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertThat(racket.exitValue()).as(Files.readString(output)).isZero();
      return Files.readString(output);
    } finally {
      racket.destroyForcibly();
    }
  }

  /**
   * Redex spends fresh names on matches that fail, so their numbers are left out. Some of its
   * decompositions also rename the outermost binder, so there the marks are left out too.
   */
  private static List<String> lines(String output) {
    return output
        .lines()
        .map(line -> FRESH_SUFFIX.matcher(line).replaceAll(line.contains("in-hole") ? "" : "«»"))
        .toList();
  }
}
