package dev.contractum.model.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.Explanations;
import dev.contractum.model.api.Explanations.Firing;
import dev.contractum.model.api.Explanations.Miss;
import dev.contractum.model.api.Language;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Provable;
import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.load.Models;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.source.Source;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
  private static final String MODEL =
      """
      #lang racket
      (require redex/reduction-semantics)
      (define-language L
        (e ::= v x (e e) (+ e e) (/ e e) (same e e) (all e ...) (check e) (half e) (get x (x e) ...))
        (v ::= n boolean (λ x e))
        (n ::= natural)
        (x ::= variable-not-otherwise-mentioned)
        (t ::= nat bool)
        (E ::= hole (E e) (v E) (+ E e) (+ v E))
        #:binding-forms (λ x e #:refers-to x))
      (define-metafunction L [(plus n_1 n_2) ,(+ (term n_1) (term n_2))])
      (define-metafunction L [(halve n) ,(/ (term n) 2)])
      (define-judgment-form L #:mode (type I O)
        [--- "nat" (type n nat)]
        [--- "bool" (type boolean bool)]
        [(type e_1 nat) (type e_2 nat) --- "sum" (type (+ e_1 e_2) nat)]
        [(type e bool) ... --- "all" (type (all e ...) bool)])
      (define direct
        (reduction-relation L
          (--> (in-hole E ((λ x e) v)) (in-hole E (substitute e x v)) "β")
          (--> (in-hole E (+ n_1 n_2)) (in-hole E (plus n_1 n_2)) "add")
          (--> (in-hole E (/ n_1 n_2)) (in-hole E ,(quotient (term n_1) (term n_2)))
               (side-condition (positive? (term n_2))) "divide")
          (--> (in-hole E (same v v)) (in-hole E #t) "same")
          (--> (in-hole E (same v_!_1 v_!_1)) (in-hole E #f) "differ")
          (--> (in-hole E (half n)) (in-hole E n_half) (where n_half (halve n)) "half")
          (--> (in-hole E (get x any_1 ... (x v) any_2 ...)) (in-hole E v) "get")
          (--> (in-hole E (check e)) (in-hole E e) (judgment-holds (type e t)) "check")))
      (define local (reduction-relation L (--> (+ n_1 n_2) (plus n_1 n_2) "add") (--> ((λ x e) v) (substitute e x v) "β")))
      (define paired (reduction-relation L (--> (x e (in-hole E x)) e "read")))
      (define closed (context-closure local L E))
      (define anywhere (compatible-closure local L e))
      (define short
        (reduction-relation L (==> (+ n_1 n_2) (plus n_1 n_2) "add") (==> (same v v) #t "same")
          with [(--> (in-hole E a) (in-hole E b)) (==> a b)]))
      """;

  private final Model model = Models.load(Source.of("model.rkt", MODEL), new ModelListener() {});

  private Object term(String text) {
    return model.term(Source.of("term", text));
  }

  private static String text(List<Named<Object>> bindings) {
    return bindings.stream()
        .map(each -> each.name() + "=" + Printer.write(each.value()))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          direct | (+ 1 (+ 2 #t))      | add    | [2, 2] | #t does not match n
          closed | (+ 1 (+ 2 #t))      | add    | [2, 2] | #t does not match n
          short  | (+ 1 (+ 2 #t))      | add    | [2, 2] | #t does not match n
          direct | (+ 1 (3 4))         | β      | [2, 0] | 3 does not match (λ x e)
          direct | (+ 1 (λ y (half 2))) | add   | [2]    | does not match n
          direct | (+ #t (λ y (+ 1 2))) | add    | [1]    | #t does not match n
          direct | (+ 1 (λ y (+ 1 2))) | add    | [2]    | match n; (+ 1 2) matches (+ n n), but E does not put
          direct | (same (+ 1 2) 3)    | add    | [1]    | (+ 1 2) matches (+ n n), but E does not put its hole there
          short  | (same 3 (+ 1 2))    | add    | [2]    | (+ 1 2) matches (+ n n), but E does not put its hole there
          paired | (y (+ 1 2) 3)       | read   | [2]    | no part of 3 matches x
          direct | (+ 1 2 3)           | add    | []     | (+ 1 2 3) has 3 parts after +, but (+ n n) takes 2
          direct | (λ y (+ 1 2))       | add    | [2]    | (+ 1 2) matches (+ n n), but E does not put its hole there
          closed | (λ y (+ 1 2))       | add    | [2]    | (+ 1 2) matches (+ n n), but E does not put its hole there
          direct | (+ 1 (/ 4 0))       | divide | [2]    | (positive? (term n_2))
          direct | (half 3)            | half   | []     | fails: 3/2 does not match n
          direct | (get a (b 1) (c 2)) | get    | []     | x must be the same term everywhere, but is a and
          direct | (check (+ 1 #t))    | check  | []     | (type (+ 1 #t) _) does not hold
          type   | (+ 1 #t)            | sum    | []     | fails: what holds is (type #t bool)
          type   | (all #t (λ y y))    | all    | []     | (type (λ y y) _) does not hold
          """)
  void theNearestMissComesFirst(
      String relation, String term, String rule, String path, String reason) {
    Miss first = Explain.of(model.relation(relation)).whyNot(term(term)).get(0);
    assertThat(first.rule().name()).isEqualTo(rule);
    assertThat(first.reason()).contains(reason);
    assertThat(first.path()).hasToString(path);
  }

  @Test
  void repeatedAndDistinctNamesAreBlamed() {
    Explanations direct = Explain.of(model.relation("direct"));
    assertThat(direct.whyNot(term("(same 1 2)")).get(0).reason())
        .isEqualTo("v must be the same term everywhere, but is 1 and 2");
    assertThat(direct.whyNot(term("(same 1 1)")).get(0).reason())
        .contains("v_!_1", "not all different");
    assertThat(text(direct.whyNot(term("(/ 4 0)")).get(0).bindings()))
        .isEqualTo("E=hole n_1=4 n_2=0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "closed", "short", "anywhere"})
  void aStepShowsItsBindingsAndCalls(String name) {
    Relation relation = model.relation(name);
    Object term = term("(+ 1 (+ 2 3))");
    Firing firing = Explain.of(relation).why(term, relation.steps(term).get(0));
    assertThat(text(firing.bindings())).contains("n_1=2 n_2=3");
    assertThat(firing.uses()).extracting(Explanations.Use::text).containsExactly("(plus 2 3) = 5");
  }

  @Test
  void freshNamesAreShownPlainUnlessTwoWouldLookAlike() {
    Relation local = model.relation("local");
    Object simple = term("((λ y (+ y y)) 1)");
    assertThat(text(Explain.of(local).why(simple, local.steps(simple).get(0)).bindings()))
        .isEqualTo("x=y e=(+ y y) v=1");
    Object two = Reader.readDatum("(y«1» y«2» z«3»)");
    assertThat(Printer.write(PlainNames.inTerm(two))).isEqualTo("(y«1» y«2» z)");
  }

  @Test
  void eachOfTwoStepsByOneRuleHasItsOwnBindings() {
    Relation relation = model.relation("anywhere");
    Object term = term("(+ (+ 1 2) (+ 2 1))");
    assertThat(
            relation.steps(term).stream()
                .map(step -> step.redex() + text(Explain.of(relation).why(term, step).bindings())))
        .containsExactlyInAnyOrder("[1]n_1=1 n_2=2", "[2]n_1=2 n_2=1");
  }

  @Test
  void aFailingJudgmentGivesItsDeepestAttempt() {
    Provable type = Explain.judgments(model).get(0).value();
    assertThat(type.prove(term("((+ 1 2))")))
        .singleElement()
        .satisfies(proof -> assertThat(proof.premises()).hasSize(2).allMatch(Proof::holds));
    Proof attempt = type.prove(term("((+ 1 (+ 2 y)))")).get(0);
    assertThat(attempt.premises()).extracting(Proof::holds).containsExactly(true, false);
    Proof broken = attempt.premises().get(1).premises().get(1);
    assertThat(Printer.write(broken.conclusion())).isEqualTo("(type y _)");
    assertThat(broken.failure()).startsWith("no rule's conclusion matches");
  }

  @Test
  void aTermOutsideTheGrammarShowsItsSmallestFault() {
    Language language = model.languages().get(0).value();
    assertThat(Explain.fault(language, term("(+ 1 (λ y (+ y -2)))")).path())
        .containsExactly(2, 2, 2);
    assertThat(Explain.fault(language, term("(+ 1 2)"))).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "closed", "short", "anywhere", "type"})
  void aRuleHasAReasonExactlyWhenItDoesNotFire(String name) {
    Relation relation = model.relation(name);
    Explanations explanations = Explain.of(relation);
    Random random = new Random(6);
    int steps = 0;
    for (int i = 0; i < 200; i++) {
      Object term = term(randomTerm(random, 3));
      Set<String> silent =
          relation.rules().stream().map(Relation.Rule::name).collect(Collectors.toSet());
      for (Step step : relation.steps(term)) {
        silent.remove(step.rule().name());
        assertThat(explanations.why(term, step).bindings()).isNotEmpty();
        steps++;
      }
      List<Miss> misses = explanations.whyNot(term);
      assertThat(misses)
          .extracting(miss -> miss.rule().name())
          .containsExactlyInAnyOrderElementsOf(silent);
      // The last-resort reason would mean that the explainer found the rule to apply after all.
      assertThat(misses).noneMatch(miss -> miss.reason().contains("an earlier rule gives"));
    }
    assertThat(steps).isGreaterThan(10);
  }

  private static String randomTerm(Random random, int depth) {
    if (depth == 0 || (depth < 3 && random.nextInt(3) > 0)) {
      return List.of("0", "1", "2", "3", "#t", "y").get(random.nextInt(6));
    }
    List<String> shapes =
        List.of(
            "(+ @ @)",
            "(+ @ @)",
            "(/ @ @)",
            "((λ y @) @)",
            "(same @ @)",
            "(half @)",
            "(check @)",
            "(all @ @)",
            "(get y (y @))");
    String term = shapes.get(random.nextInt(shapes.size()));
    while (term.contains("@")) {
      term = term.replaceFirst("@", randomTerm(random, depth - 1));
    }
    return term;
  }
}
