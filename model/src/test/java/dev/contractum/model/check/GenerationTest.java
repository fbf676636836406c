package dev.contractum.model.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.load.Transcript;
import dev.contractum.model.source.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generation and shrinking, through Redex's forms. */
class GenerationTest {
  private static final String PRELUDE =
      """
      (require redex/reduction-semantics)
      (random-seed 1)
      (define-language L
        (e ::= x n (λ (x ...) e) (e e ...) (k (hide-hole E)))
        (E ::= hole (e ... E e ...))
        (perfect ::= leaf (perfect_1 perfect_1))
        (even ::= (side-condition natural_1 (even? (term natural_1))))
        (tree ::= leaf (tree tree))
        (n ::= natural)
        (x ::= variable-not-otherwise-mentioned)
        #:binding-forms (λ (x ...) e #:refers-to (shadow x ...)))
      (define-syntax-rule (least pattern property option ...)
        (write (counterexample-term (redex-check L pattern property #:print? #f option ...))))
      """;

  private static String output(String text) {
    return Transcript.of(PRELUDE + text).output.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "e",
        "perfect",
        "(even ...)",
        "(x_1 ... n ..._2 x_1 ..._2)",
        "((x ..._1) ..._2 / (n ..._1) ..._2)",
        "(x_!_1 ... (x_!_1 x_!_1))",
        "((n_1 ..._!_1) (n_2 ..._!_1))",
        "((name whole (n_1 x)) (name whole any) n_1)",
        "(in-hole E (λ () e))",
        "(compatible-closure-context tree)",
        "(variable-except a b)",
        "(side-condition (n_1 n_2) (< (term n_1) (term n_2)))"
      })
  void randomTermsMatchTheirPatternAndVary(String pattern) {
    String text =
        """
        (define terms (for/list ([i 60]) (generate-term L PATTERN 3 #:attempt-num (* i 50))))
        (write (list (andmap (redex-match? L PATTERN) terms) (> (length (remove-duplicates terms)) 2)))
        """;
    assertThat(output(text.replace("PATTERN", pattern))).isEqualTo("(#t #t)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "perfect", "real", "any", "(x_!_1 x_!_1)", "((n ...) ...)"})
  void enumerationRepeatsNothing(String pattern) {
    String text =
        """
        (define terms (build-list (if (eq? 'PATTERN 'perfect) 8 300) (generate-term L PATTERN #:i-th)))
        (write (list (andmap (redex-match? L PATTERN) terms) (check-duplicates terms)))
        """;
    assertThat(output(text.replace("PATTERN", pattern))).isEqualTo("(#t #f)");
  }

  @Test
  void theSizeBoundsTheHeight() {
    assertThat(
            output(
                """
                (define (height t) (if (pair? t) (add1 (apply max (map height t))) 0))
                (write (for/list ([size 4])
                  (apply max (for/list ([_ 100]) (height (generate-term L tree size))))))
                """))
        .isEqualTo("(0 1 2 3)");
  }

  @Test
  void laterAttemptsWidenNumbersAndNames() {
    assertThat(
            output(
                """
                (define-syntax-rule (seen? pattern attempt test)
                  (for/or ([_ 500]) (and (test (generate-term L pattern 1 #:attempt-num attempt)) #t)))
                (define (foreign? x) (regexp-match? #px"[^ -~]" (symbol->string x)))
                (write (for/list ([attempt '(1 5000)])
                  (list (seen? number attempt negative?) (seen? number attempt inexact?)
                        (seen? x attempt foreign?) (seen? variable attempt (curry eq? 'leaf)))))
                """))
        .isEqualTo("((#f #f #f #f) (#t #t #t #t))");
  }

  @Test
  void aSeedRepeatsARun() {
    String text = "(redex-check L e (writeln (term e)) #:attempts 700)";
    assertThat(output(text)).isEqualTo(output(text)).isNotEqualTo(output("(random-seed 2)" + text));
  }

  @Test
  void termsOfARelationLieInItsDomain() {
    assertThat(
            output(
                """
                (define R (reduction-relation L #:domain tree (--> (any leaf) any) (--> any leaf)))
                (write (check-reduction-relation R (redex-match? L tree) #:attempts 50 #:print? #f))
                """))
        .isEqualTo("#t");
  }

  @Test
  void aNonTerminalWithoutTermsIsNamed() {
    Diagnostic error =
        Transcript.errorOf(
            """
            (require redex/reduction-semantics)
            (define-language L (top ::= (box middle)) (middle ::= (chain)) (chain ::= (link chain)))
            (redex-check L top #t)
            """);
    assertThat(error.message()).isEqualTo("redex-check: the non-terminal chain has no finite term");
    assertThat(error.span().line()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          natural         | (< (term natural) 37)                   | 37
          integer         | (> (term integer) -9)                   | -9
          even            | (< (term even) 11)                      | 12
          string          | (< (string-length (term string)) 3)     | "aaa"
          (n ...)         | (< (length (term (n ...))) 4)           | (0 0 0 0)
          (n_1 n_1)       | (< (term n_1) 5)                        | (5 5)
          ((x ..._1) (n ..._1)) | (not (memv 3 (term (n ...))))     | ((a) (3))
          e               | (not (memv 4 (flatten (term e))))       | 4
          """)
  void counterexamplesShrinkWithinTheirPattern(String pattern, String property, String least) {
    assertThat(output("(least " + pattern + " #:ad-hoc " + property + " #:attempts 5000)"))
        .isEqualTo(least);
  }

  /** The property holds until a large term has been seen, so that there is something to shrink. */
  @Test
  void aTypeShrinksTogetherWithItsValue() {
    String text =
        """
        (define-language Typed (t ::= num (list t)) (v ::= n (one v)) (n ::= natural))
        (define (type v) (match v [`(one ,v) `(list ,(type v))] [_ 'num]))
        (define started #f)
        (define (fails? t v)
          (and (equal? t (type v))
               (begin (set! started (or started (> (length (flatten t)) 3))) started)))
        (write (counterexample-term
                (redex-check Typed (t v n) (or (< (term n) 20) (not (fails? (term t) (term v))))
                             #:attempts 100000 #:print? #f)))
        """;
    assertThat(output(text)).isEqualTo("(num 0 20)");
  }

  @Test
  void shrinkingIsSilentAndKeepsWhatPrepareEnsures() {
    assertThat(
            output(
                "(least n (begin (display \"*\") #f) #:attempt-size (λ (_) 3) #:prepare (curry + 100))"))
        .isEqualTo("*100");
  }

  @Test
  void theMixtureKeepsToItsRetries() {
    assertThat(
            output(
                """
                (define (tries retries)
                  (define count 0)
                  (with-handlers ([exn:fail:redex:generation-failure? (λ (_) count)])
                    (redex-check L (side-condition n (begin (set! count (add1 count)) #f)) #t
                                 #:retries retries)))
                (write (> (- (tries 11) (tries 1)) 20))
                """))
        .isEqualTo("#t");
  }

  @Test
  void keepGoingCountsWhatItFinds() {
    Transcript run =
        Transcript.of(
            PRELUDE + "(redex-check L n #:in-order (< (term n) 3) #:attempts 5 #:keep-going? #t)");
    assertThat(run.output.toString()).endsWith("2 counterexamples in 5 attempts\n");
    assertThat(run.errorOutput.toString()).endsWith("counterexample found after 4 attempts:\n3\n");
  }

  @Test
  void theSolverHandlesEllipsesAndEscapes() {
    assertThat(
            output(
                """
                (define-judgment-form L #:mode (leaves I O)
                  [(leaves leaf 1)]
                  [(leaves (tree ...) ,(apply + (term (n ...)))) (leaves tree n) ...])
                (define found (for/list ([_ 30]) (generate-term L #:satisfying (leaves tree n) 3)))
                (write (list (for/and ([t found]) (= (third t) (length (flatten (second t)))))
                             (> (apply max (map third found)) 3)))
                """))
        .isEqualTo("(#t #t)");
  }
}
