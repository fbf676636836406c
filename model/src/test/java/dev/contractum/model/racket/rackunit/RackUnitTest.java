package dev.contractum.model.racket.rackunit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.contractum.model.api.TestResult;
import dev.contractum.model.load.Transcript;
import dev.contractum.model.source.Exited;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RackUnitTest {
  private static Transcript run(String text) {
    return Transcript.of("(require rackunit rackunit/text-ui)\n" + text);
  }

  /** The counts are those of {@code raco test} in Racket 8.7. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1|0|(test-case "a" (check-true #t) (check-true #t))
      3|0|(test-case "a" (test-case "b" (check-true #t)) (test-case "c" 1))
      0|1|(test-case "a" (check-true #t) (check-true #f) (check-true #f))
      1|1|(test-case "a" (test-case "b" (check-true #f)))
      1|0|(define-check (twice x) (check-true x) (check-true x)) (twice #t)
      1|0|(check-exn exn:fail? (λ () (check-true #f)))
      1|1|(check-equal? (error "boom") 1) (check-eq? 1 1)
      0|0|(test-suite "never run" (check-true #f))
      3|0|(run-tests (test-suite "s" (for ([i 2]) (check-true #t)) (test-case "a" (test-case "b" 1))))
      1|2|(run-tests (test-suite "s" (check-true #f) (test-case "b" (error "x")) (test-case "c" 1)))
      """)
  void countsTestsAsRacoDoes(int passed, int failed, String text) {
    List<TestResult> tests = run(text).tests;
    assertThat(tests).filteredOn(TestResult::passed).hasSize(passed);
    assertThat(tests).hasSize(passed + failed);
  }

  @Test
  void aFailureSaysWhereAndWhat() {
    Transcript transcript = run("(test-case \"sums\"\n  (check-equal? (list 1) 2 \"why\"))");
    assertThat(transcript.tests.get(0).span()).hasToString("model.rkt:4:2");
    assertThat(transcript.errorOutput.toString())
        .contains(
            """
            sums
            FAILURE
            name:       check-equal?
            location:   model.rkt:4:2
            message:    "why"
            actual:     '(1)
            expected:   2
            """);
  }

  @Test
  void noHandlerOrTestTakesAnExit() {
    assertThatThrownBy(() -> run("(test-case \"a\" (with-handlers ([void void]) (exit 3)))"))
        .isInstanceOfSatisfying(Exited.class, exit -> assertThat(exit.status()).isEqualTo(3));
  }
}
