package dev.contractum.app.cli;

import static dev.contractum.app.cli.CommandLineTest.call;
import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.cli.CommandLineTest.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamCommandsTest {
  private static final String MODEL =
      """
      #lang racket
      (require contractum/cstream redex/reduction-semantics)
      (define atoms (make-Enumerated-CStream 1 '(a b)))
      (define pairs (make-Recursive-CStream self (++ atoms (* self self))))
      (define zeros (make-Kleene-CStream (make-Enumerated-CStream 0 '(z))))
      (define twins (CStream-filter (λ (t) (and (pair? t) (equal? (car t) (cdr t)))) pairs))
      (define-language L (e ::= natural (- e)))
      (define (meaning t) (if (pair? t) '(skip "a pair") '(error "unbound")))
      (define (nonsense t) 5)
      """;

  @TempDir Path folder;
  private String model;

  @BeforeEach
  void write() throws IOException {
    model = Files.writeString(folder.resolve("model.rkt"), MODEL).toString();
  }

  @Test
  void streamListsTakesCountsAndDisplays() {
    assertThat(call("stream", model).out())
        .containsExactly("pairs", "zeros", "twins", "atoms", "L:e");
    assertThat(call("stream", model, "--take", "3").out())
        .containsExactly("1\ta", "1\tb", "3\t(a . a)");
    assertThat(call("stream", model, "--count", "5").out())
        .containsExactly("1\t2", "3\t4", "5\t16");
    assertThat(call("stream", model, "--up-to", "5").out())
        .hasSize(22)
        .endsWith(call("stream", model, "--index", "21").last());
    assertThat(call("stream", model, "--display", "1").out().get(0)).isEqualTo("<RELAY {1}a");
    assertThat(call("stream", model, "-s", "e", "--numbers", "7", "--up-to", "2").out())
        .containsExactly("1\t7", "2\t(- 7)");
  }

  @Test
  void streamSaysWhenItMustGenerateToCount() {
    Result result = call("stream", model, "-s", "twins", "--count", "7");
    assertThat(result.out()).containsExactly("3\t2", "7\t4");
    assertThat(result.err()).contains("filtered");
  }

  @Test
  void streamDraws() {
    Path svg = folder.resolve("network.svg");
    Path gif = folder.resolve("growth.gif");
    assertThat(call("stream", model, "--terms", "3", "-o", svg.toString()).status()).isZero();
    assertThat(call("stream", model, "--terms", "0", "-o", gif.toString()).status()).isZero();
    assertThat(svg).content().contains("(a . a)", "JOINT");
    assertThat(gif).isNotEmptyFile();
  }

  @Test
  void streamRefusesWhatItCannotDo() {
    Result endless = call("stream", model, "-s", "zeros", "--up-to", "2");
    assertThat(endless.status()).isEqualTo(Status.FAILED);
    assertThat(endless.err()).contains("model.rkt:5:", "never ends");
    assertThat(call("stream", model, "-s", "atoms", "--index", "2").status())
        .isEqualTo(Status.FAILED);
    assertThat(call("stream", model, "-s", "missing").status()).isEqualTo(Status.WRONG_CALL);
    assertThat(call("stream", model, "--take", "-1").status()).isEqualTo(Status.WRONG_CALL);
    assertThat(call("stream", model, "--terms", "1").status()).isEqualTo(Status.WRONG_CALL);
  }

  private Result generate(String meaning, String option, String value) {
    return call(
        "suite",
        "generate",
        model,
        "-s",
        "pairs",
        "--meaning",
        meaning,
        "--take",
        "3",
        option,
        value);
  }

  @Test
  void aSuiteIsWrittenAndACommandThatAnswersNothingFailsIt() {
    Path suite = folder.resolve("small.suite");
    assertThat(generate("meaning", "-o", suite.toString()).last())
        .isEqualTo("programs 3 values 0 errors 2 skipped 1");
    assertThat(suite)
        .content()
        .contains("(1 b (error \"unbound\"))\n(3 (a . a) (skip \"a pair\"))");
    String absent = folder.resolve("no-scheme").toString();
    for (Result run :
        new Result[] {
          call("suite", "run", suite.toString(), "--scheme", absent),
          generate("meaning", "--scheme", absent)
        }) {
      assertThat(run.last()).isEqualTo("0 passed, 2 failed, 1 skipped");
      assertThat(run.status()).isEqualTo(Status.FAILED);
    }
  }

  @Test
  void aMeaningThatIsNoneWritesNoSuite() {
    Path suite = folder.resolve("none.suite");
    assertThat(generate("nonsense", "-o", suite.toString()).err())
        .contains("gave 5", "the meaning of a");
    assertThat(generate("atoms", "-o", suite.toString()).status()).isEqualTo(Status.WRONG_CALL);
    assertThat(suite).doesNotExist();
  }
}
