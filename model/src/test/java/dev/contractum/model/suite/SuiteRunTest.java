package dev.contractum.model.suite;

import static dev.contractum.model.suite.Schemes.AMPLE;
import static dev.contractum.model.suite.Schemes.assumeInstalled;
import static dev.contractum.model.suite.Schemes.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuiteRunTest {
  private static final List<Trial> MIXED =
      suite(
          """
          (9 (list 'a car) (value (a <procedure>)))
          (8 (values 1 2) (value 1))
          (7 (begin (display "noise") 'a) (error))
          (6 (car 'a) (error "not a pair"))
          (5 (exit 3) (skip "edited out"))
          (4 ''a (value (quote a)))
          (3 (car 'a) (value a))
          """);

  private static List<Trial> suite(String entries) {
    return SuiteFile.read(Source.of("test.suite", "(contractum-suite 1)\n" + entries));
  }

  private static List<String> actual(SuiteRun run) {
    return run.disagreements().stream().map(SuiteRun.Disagreement::actual).toList();
  }

  @Test
  void aSuiteReadsBackAsItWasWritten() {
    assertEquals(MIXED, SuiteFile.read(Source.of("again", SuiteFile.text(MIXED))));
  }

  @Test
  void aFaultyFileGetsALocatedError() {
    assertEquals(3, assertThrows(ModelError.class, () -> suite("\n(1 x (maybe))")).span().line());
    for (String text : List.of("", "(contractum-suite 2)", "#lang racket")) {
      assertNotNull(
          assertThrows(ModelError.class, () -> SuiteFile.read(Source.of("s", text))).span());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"guile", "chezscheme", "racket", "scheme -q"})
  void disagreementsComeSmallestFirst(String command) {
    assumeInstalled(command.startsWith("scheme") ? "chezscheme" : command);
    // Under another name Chez Scheme gets the portable driver, on its standard input.
    SuiteRun run = run(command.replaceFirst("^scheme", "env chezscheme"), "", AMPLE, MIXED);
    assertEquals("3 passed, 3 failed, 1 skipped", run.tally());
    assertEquals(
        List.of("raised an error", "gave the value a", "gave the values (1 2)"), actual(run));
  }

  @ParameterizedTest
  @ValueSource(strings = {"guile", "chezscheme", "racket"})
  void notationsAndEarlierDefinitionsMakeNoDifference(String command) {
    assumeInstalled(command);
    List<Trial> trials =
        suite(
            """
            (1 '(λ |a b| || 1+ . c) (value (λ |a b| || 1+ . c)))
            (2 (vector car '#()) (value #(<procedure> #())))
            (3 (string-append "\\e\\"\\\\\\n" "λ𝔼") (value "\\e\\"\\\\\\nλ𝔼"))
            (4 (list #\\nul #\\rubout #\\space #\\( #\\λ) (value (#\\nul #\\rubout #\\space #\\( #\\λ)))
            (5 (begin (define reverse 3) reverse) (value 3))
            (6 (reverse '(1 2)) (value (2 1)))
            (7 (exit 0) (error))
            """);
    assertEquals(List.of("exited with status 0"), actual(run(command, "", AMPLE, trials)));
  }

  @Test
  void aCrashOrAHangCostsOneProgram() {
    assumeInstalled("guile");
    List<Trial> trials =
        suite(
            """
            (1 (primitive-exit 7) (error))
            (2 'a (value a))
            (3 (let loop () (sleep 1) (loop)) (value a))
            (4 'b (value b))
            """);
    SuiteRun run = run("guile", "", Duration.ofSeconds(2), trials);
    assertEquals("2 passed, 2 failed, 0 skipped", run.tally());
    assertEquals(List.of("exited with status 7", "gave no answer in 2.0 s"), actual(run));
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "cat", "no-such-scheme"})
  void aCommandThatAnswersNothingFailsEveryProgram(String command) {
    SuiteRun run = run(command, "", AMPLE, MIXED);
    assertEquals("0 passed, 6 failed, 1 skipped", run.tally());
    assertTrue(run.breakdown().contains(command), run.breakdown());
  }
}
