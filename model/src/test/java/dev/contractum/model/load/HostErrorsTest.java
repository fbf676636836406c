package dev.contractum.model.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '¤',
      textBlock =
          """
          (define (f x) (car x)) (f 1)             | 2:14: car: contract violation
          (define (f x) x) (f 1 2)                 | 2:17: f: arity mismatch
          (1 2)                                    | 2:0: application: not a procedure
          (define x 1) (define x 2)                | 2:21: x: the name is defined twice
          (define a b) (define b 1)                | 2:10: b: undefined
          (let ([x]) x)                            | 2:6: let: bad syntax
          (if 1 2)                                 | 2:0: if: missing an "else"
          (lambda (x) (define y 1))                | 2:0: lambda: the body ends in a definition
          (list (define x 1))                      | 2:6: define: not allowed in an expression
          (let-values ([(a b) 1]) a)               | 2:20: result arity mismatch
          (define-syntax-rule (m x) x) (m)         | 2:29: m: bad syntax
          (define-syntax-rule (m x ...) x) (m 1)   | 2:30: syntax: missing ellipsis
          (define-syntax-rule (m) (m)) (m)         | 2:29: m: the macro expands without end
          (define-syntax-rule (m) (list (m))) (m)  | 2:30: m: the macro expands without end
          (define-syntax m (λ () 1)) (+ m 1)       | 2:30: #<procedure>: arity mismatch
          (define-syntax m m) (+ m 1)              | 2:17: define-syntax: the macro is used in its own
          (define-match-expander m (λ () 1)) (match 1 [(m) 2]) | 2:45: #<procedure>: arity mismatch
          (match 1 [(frob x) x])                   | 2:10: match: syntax error in pattern
          (require "no-such-file.rkt")             | 2:9: cannot open
          (let () (require racket/list) 1)         | 2:8: require: not at module level
          ((let/ec k k) 1)                         | 2:0: continuation application
          """)
  void anErrorNamesItsPlace(String text, String start) {
    assertThat(Transcript.errorOf(text).render()).startsWith("model.rkt:" + start);
  }

  @Test
  void anUnknownNameIsAnErrorOnlyWhenReached() {
    String lacking = "(require no/such-library)\n(define (draw) (frame #:odd [syntax]))\n'loaded\n";
    Transcript transcript = Transcript.of(lacking);
    assertThat(transcript.output).hasToString("'loaded\n");
    assertThat(transcript.warnings)
        .extracting(warning -> warning.span().line())
        .containsExactly(2, 3);
    assertThat(Transcript.errorOf(lacking + "(draw)").render())
        .startsWith("model.rkt:3:16: frame: unbound");
  }

  @Test
  void aMisspeltNameGetsASuggestion() {
    assertThat(Transcript.errorOf("(lenght '(1))").hint()).isEqualTo("did you mean length?");
  }

  @Test
  void aCircularRequireNamesItsFiles(@TempDir Path folder) throws IOException {
    Path first = Files.writeString(folder.resolve("a.rkt"), "#lang racket (require \"b.rkt\")");
    Files.writeString(folder.resolve("b.rkt"), "#lang racket (require \"a.rkt\")");
    assertThatThrownBy(() -> Transcript.of(Models.read(first)))
        .hasMessageEndingWith("a.rkt → b.rkt → a.rkt");
  }
}
