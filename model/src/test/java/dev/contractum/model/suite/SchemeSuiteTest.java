package dev.contractum.model.suite;

import static dev.contractum.model.suite.Schemes.AMPLE;
import static dev.contractum.model.suite.Schemes.assumeInstalled;
import static dev.contractum.model.suite.Schemes.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.Model;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.load.Models;
import dev.contractum.model.load.Transcript;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Source;
import dev.contractum.model.stream.CStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundled semantics against real implementations, and against two faulty ones. */
class SchemeSuiteTest {
  private static final int PROGRAMS = 10_000;

  /** The programs of cost 5 and below, which are enough to catch either fault. */
  private static final int SMALL = 2369;

  private static List<Trial> suite;

  @BeforeAll
  static void generate() throws IOException {
    Source source = Models.read(Path.of("../resources/models/scheme-suite.rkt"));
    suite =
        EngineThreads.call(
            () -> {
              Model model = Models.load(source, new Transcript());
              List<Trial> trials = new ArrayList<>();
              Procedure meaning = (Procedure) model.value("meaning");
              Generator.generate(
                  (CStream) model.value("programs"), meaning::call, PROGRAMS, trials::add);
              return trials;
            });
  }

  private static List<Expectation> expectationsOf(String program) {
    Object datum = Reader.readDatum(program);
    return suite.stream().filter(t -> t.program().equals(datum)).map(Trial::expectation).toList();
  }

  @Test
  void programsComeInOrderOfCostWithoutAlphaVariants() {
    assertThat(suite).hasSize(PROGRAMS).isSortedAccordingTo(Comparator.comparing(Trial::cost));
    assertThat(expectationsOf("(lambda (x) x)").size() + expectationsOf("(lambda (y) y)").size())
        .isEqualTo(1);
  }

  @Test
  void thePapersPearlTurnsUpAndItsSelfApplicationIsMarked() {
    assertThat(expectationsOf("(call/cc call/cc)"))
        .containsExactly(new Expectation.Value(Reader.readDatum("<procedure>")));
    assertThat(expectationsOf("((call/cc call/cc) (call/cc call/cc))"))
        .containsExactly(new Expectation.Skip("it does not end"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"guile", "chezscheme"})
  void realImplementationsAgree(String command) {
    assumeInstalled(command);
    SuiteRun run = run(command, "", AMPLE, suite);
    assertThat(run.disagreements()).isEmpty();
    assertThat(run.passed()).isGreaterThan(8000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dynamic-scope.scm", "escape-only.scm"})
  void aFaultyEvaluatorIsCaught(String file) throws IOException {
    assumeInstalled("guile");
    String fault = Files.readString(Path.of("src/test/resources/dev/contractum/model/suite", file));
    SuiteRun run = run("guile", fault, AMPLE, suite.subList(0, SMALL));
    assertThat(run.breakdown()).isNull();
    assertThat(run.failed()).isPositive().isLessThan(run.passed() / 5);
  }
}
