package dev.contractum.model.relation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.Step;
import dev.contractum.model.load.Transcript;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What relations promise beyond Redex's answers, which the recorded programs hold. */
class RelationTest {
  private static final String SUMS =
      """
      (require redex)
      (define-language L
        (e ::= n (+ e e)) (n ::= natural) (E ::= hole (+ E e) (+ n E)))
      (define add (reduction-relation L (--> (+ n_1 n_2) ,(+ (term n_1) (term n_2)) add)))
      """;

  private static String output(String model) {
    return Transcript.of(SUMS + model).output.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(context-closure add L E)",
        "(compatible-closure add L e)",
        "(reduction-relation L (--> (in-hole E (+ n_1 n_2)) (in-hole E (+ n_1 0))))",
        "(reduction-relation L (~> (+ n n) n) with [(--> (in-hole E a) (in-hole E b)) (~> a b)])"
      })
  void aStepKnowsItsRedex(String relation) {
    Example example =
        Transcript.of(SUMS + "(traces " + relation + " '(+ 1 (+ (+ 2 2) 3)))").examples.get(0);
    List<Step> steps = example.relation().steps(example.terms().get(0));
    assertThat(steps).hasSize(1);
    assertThat(steps.get(0).redex()).containsExactly(2, 1);
    assertThat(steps.get(0).rule()).isSameAs(example.relation().rules().get(0));
  }

  @Test
  void viewersBecomeExamples() {
    List<Example> examples =
        Transcript.of(
                SUMS
                    + "(traces add '(1 2) #:multiple? #t) (reduction-steps-cutoff 5) (stepper add 3)")
            .examples;
    assertThat(examples.get(0).terms()).containsExactly(1L, 2L);
    assertThat(examples.get(0).options()).doesNotContainKey("cutoff");
    assertThat(examples.get(1).options()).containsEntry("cutoff", 5L);
    assertThat(examples.get(1).span().text()).isEqualTo("(stepper add 3)");
  }

  @Test
  void eachStateIsExpandedOnce() {
    String model =
        """
        (define count 0)
        (define flip (reduction-relation L (--> (any_1 ... up any_2 ...) (any_1 ... down any_2 ...))))
        (length (apply-reduction-relation* flip (make-list 10 'up)
                                           #:stop-when (λ (t) (set! count (add1 count)) #f)))
        count
        """;
    assertThat(output(model)).isEqualTo("1\n1024\n");
  }

  @Test
  void premisesOverListsOfTwoLengthsFail() {
    String model =
        """
        (define-judgment-form L #:mode (alike I I)
          [(alike n n)]
          [(alike any_1 any_2) ... --- (alike (any_1 ...) (any_2 ...))])
        (term ((alike (1 2) (1 2)) (alike (1 2) (1))))
        """;
    assertThat(output(model)).isEqualTo("'(#t #f)\n");
  }

  @Test
  void termsMayBeAHundredThousandDeep() {
    String model =
        """
        (define deep (for/fold ([e '(+ 1 1)]) ([_ 100000]) (list '+ 0 e)))
        (define-metafunction L [(last (+ n e)) (last e)] [(last n) n])
        (term (last ,(car (apply-reduction-relation (context-closure add L E) deep))))
        """;
    assertThat(output(model)).isEqualTo("2\n");
  }

  @Test
  void aSideConditionIsAskedAgainWhenCachingIsOff() {
    String model =
        """
        (define open? #t)
        (define-language Gate (g ::= (side-condition (gate) open?)))
        (define t '(gate))
        (caching-enabled? #f)
        (redex-match? Gate g t)
        (set! open? #f)
        (redex-match? Gate g t)
        """;
    assertThat(output(model)).isEqualTo("#t\n#f\n");
  }
}
