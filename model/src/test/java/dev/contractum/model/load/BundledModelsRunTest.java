package dev.contractum.model.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.contractum.model.api.TestResult;
import dev.contractum.model.load.BundledModels.Entry;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.opentest4j.TestAbortedException;

/** The bundled models pass their own tests, here and under Redex. */
class BundledModelsRunTest {
  private static final Path FOLDER = Path.of("../resources/models").toAbsolutePath().normalize();

  /** The models that are plain Redex: the others use a library of ours. */
  static List<String> redexModels() {
    return BundledModels.all().stream()
        .filter(entry -> !entry.text().contains("contractum/"))
        .map(Entry::fileName)
        .toList();
  }

  private static Transcript testsOf(String file) {
    Transcript transcript = new Transcript();
    EngineThreads.call(() -> Models.test(Models.read(FOLDER.resolve(file)), transcript));
    return transcript;
  }

  @ParameterizedTest
  @MethodSource("redexModels")
  void itsTestsPassWithoutAWarning(String file) {
    Transcript transcript = testsOf(file);
    assertThat(transcript.errorOutput.toString()).isEmpty();
    assertThat(transcript.warnings).isEmpty();
    assertThat(transcript.tests).hasSizeGreaterThanOrEqualTo(10).allMatch(TestResult::passed);
  }

  /** The text has no path, as in the window, so further files come from the class path. */
  @ParameterizedTest
  @MethodSource("redexModels")
  void itOffersExamples(String file) {
    Transcript transcript = Transcript.of(Source.of(file, BundledModels.read(file).orElseThrow()));
    assertThat(transcript.warnings).isEmpty();
    assertThat(transcript.examples).hasSizeGreaterThanOrEqualTo(4);
  }

  @Test
  void theReportsModelGivesTheAnswersOfOurUnorderedScheme() {
    assumeTrue(
        BundledModels.available(System.getenv()).contains(BundledModels.R6RS),
        "Redex's examples are not installed");
    assertThat(testsOf("r6rs.rkt").tests).hasSize(3).allMatch(TestResult::passed);
  }

  /** The table raises an error for a wrong answer. Its longer rows take too long for a test. */
  @Test
  void aFactorialOfTheEquationalPaperRunsAtFullSize() {
    Transcript transcript = new Transcript();
    Source table = Models.read(FOLDER.resolve("equational-scheme-table.rkt"));
    EngineThreads.call(() -> Models.load(table, transcript, List.of("2")).runSubmodule("main"));
    assertThat(transcript.output).startsWith("fact-recursive(25000): 99094 digits, 850026 steps");
  }

  @Test
  void redexPassesTheSameTests(@TempDir Path scratch) throws Exception {
    List<String> arguments = new ArrayList<>();
    StringBuilder ours = new StringBuilder();
    for (String file : redexModels()) {
      arguments.addAll(List.of("-e", "(require (submod \"" + file + "\" test))"));
      ours.append(testsOf(file).output);
    }
    assertThat(racket(scratch, arguments)).isEqualTo(ours.toString());
  }

  @Test
  void theBytecodeMachineAgreesWithTheOneInstalledWithRedex(@TempDir Path scratch)
      throws Exception {
    Path script = Path.of("src/test/resources/dev/contractum/model/load/bytecode-differential.rkt");
    assertThat(
            racket(scratch, List.of(script.toAbsolutePath().toString(), FOLDER.toString(), "500")))
        .matches("500 programs, \\d\\d+ accepted\\s*");
  }

  /** All that Racket prints, when run in the models' folder. Skips the test if it has no Redex. */
  private static String racket(Path scratch, List<String> arguments)
      throws IOException, InterruptedException {
    Path log = scratch.resolve("output");
    List<String> command = new ArrayList<>(List.of("racket"));
    command.addAll(arguments);
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(FOLDER.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      throw new TestAbortedException("Racket is not installed", e);
    }
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("Racket has ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    String output = Files.readString(log).replace("\r\n", "\n");
    assumeTrue(!output.contains("collection not found"), "Redex is not installed: " + output);
    return output;
  }
}
