package dev.contractum.model.forms.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.load.Models;
import dev.contractum.model.load.Transcript;
import dev.contractum.model.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CStreamLibraryTest {
  private static final Path FIGURES =
      Path.of("src/test/resources/dev/contractum/model/forms/stream");

  /** Three lines, so a test's own text is on line 5. */
  private static final String PRELUDE =
      """
      (require contractum/cstream)
      (define xy (make-enumerated-cstream 1 '(x y)))
      (define (show s n) (iterate (λ (term cost) (printf "{~a}~s " cost term)) s n))
      """;

  @Test
  void thePapersFiguresAreReproduced() throws IOException {
    String printed = Transcript.of(Models.read(FIGURES.resolve("streams.rkt"))).output.toString();
    assertThat(printed)
        .isEqualToIgnoringWhitespace(Files.readString(FIGURES.resolve("streams.out")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (show (make-Recursive-CStream s (let ([a xy] [b xy] [c xy]) (list c b a))) 2) | {4}(x x x) {4}(y x x)
          (show (make-Recursive-CStream s (let ([xy (* xy xy)]) (list xy))) 1) | {4}((x . x))
          (show (make-Recursive-CStream s (+ (let () 'only) (++) (Kleene (+)))) 9) | {1}only
          (show (make-Recursive-CStream s (* xy xy xy)) 1) | {5}(x x . x)
          (CStream-display (make-Recursive-CStream s (letrec ([e (++ xy e)]) e))) | <RELAY <RELAY <CONCAT <RELAY <DELAY xy>> ++ <RELAY <DELAY e>>>>>
          (show (make-Recursive-CStream s (++ xy (make-Transduce-CStream s list))) 3) | {1}x {1}y {2}(x)
          (show (make-Product-CStream xy xy vector (λ (a b) (+ a b 5))) 2) | {7}#(x x) {7}#(x y)
          (show (make-Kleene-CStream xy vector values list +) 3) | {1}#(x) {1}#(y) {2}(x #(x))
          (show (make-Joint-CStream (make-Normal-CStream 2 'z empty-CStream) xy) 9) | {1}x {1}y {2}z
          (show (make-Concat-CStream (make-Relay-CStream xy) (make-Delay-CStream (λ () xy))) 3) | {1}x {1}y {1}x
          (show (CStream-filter (λ (l) (memq 'y l)) (make-Kleene-CStream xy)) 2) | {2}(y) {3}(x y)
          (show (CStream-distinct (make-Kleene-CStream xy) length) 2) | {2}(x) {3}(x x)
          (show (CStream-alpha-distinct (make-Recursive-CStream s (let ([a xy] [b xy]) `(λ (,a) ,b)))) 9) | {3}(λ (x) x) {3}(λ (x) y) {3}(λ (y) x)
          (write (list (CStream-head xy) (CStream-cost xy) (CStream-empty? (CStream-tail (CStream-tail xy))))) | (x 1 #t)
          (write (CStream-count (make-Kleene-CStream xy) 71)) | 1180591620717411303424
          (write (length (CStream-ref (make-Kleene-CStream xy) (expt 2 70)))) | 70
          (write (CStream-take (make-Kleene-CStream xy) 3)) | ((x) (y) (x x))
          (CStream-for-each (λ (term cost) (write cost)) (make-Kleene-CStream xy) 3) | 223333
          """)
  void prints(String program, String expected) {
    assertThat(Transcript.of(PRELUDE + program).output.toString())
        .isEqualToIgnoringWhitespace(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (show (make-Recursive-CStream loop (+ xy (* loop loop))) 1) | loop needs itself.*\\+\\+
          (make-Recursive-CStream s (++ xy (kleene nowhere))) | nowhere is unbound
          (show (make-Recursive-CStream s (+ xy car)) 1) | car.*expected: CStream
          (make-Recursive-CStream s 5) | expected a stream expression
          (make-Recursive-CStream s (let ([xy]) 1)) | let: bad syntax
          (CStream-count (make-Recursive-CStream s (++ xy (make-Transduce-CStream s list values))) 1) | has infinitely many terms of cost 1
          (show (make-Transduce-CStream xy list -) 1) | a cost function.*given: -1
          (CStream-head empty-CStream) | CStream-head: contract violation
          (CStream-ref xy 2) | before the end of the stream
          (make-Enumerated-CStream 'one '(a)) | exact-nonnegative-integer
          """)
  void failsInPlace(String program, String message) {
    Diagnostic error = Transcript.errorOf(PRELUDE + program);
    assertThat(error.message()).matches("(?s).*" + message + ".*");
    assertThat(error.span().line()).isBetween(4, 5);
  }

  @Test
  void countingAFilteredStreamSaysThatItEnumerates() {
    Transcript run =
        Transcript.of(PRELUDE + "(write (CStream-count (CStream-filter symbol? xy) 1))");
    assertThat(run.output).hasToString("2");
    assertThat(run.warnings.get(0).message()).contains("generated to be counted");
  }

  @Test
  void theBundledGrammarsHaveTheKnownCounts() {
    String counts =
        "(require (file \"../resources/models/streams.rkt\") contractum/cstream)"
            + "(write (for/list ([cost '(1 3 5 7)]) (CStream-count lambda-terms cost)))";
    assertThat(Transcript.of(counts).output).hasToString("(2 8 48 352)");
  }
}
