package dev.contractum.model.relation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.load.Models;
import dev.contractum.model.source.Source;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrailTest {
  /** Every cache sees whole states: those of contexts, of metafunctions and of judgments. */
  private static final String COUNTDOWN =
      """
      #lang racket
      (require redex/reduction-semantics)
      (define-language L
        (e ::= natural x (λ x e) (down e) (in e))
        (x ::= variable-not-otherwise-mentioned)
        (E ::= hole (in E))
        #:binding-forms (λ x e #:refers-to x))
      (define-metafunction L same : e -> e [(same e) e])
      (define-judgment-form L #:mode (fine I) #:contract (fine e) [(fine e)])
      (define step
        (reduction-relation L #:domain e
          (--> (name e (in-hole E (down natural)))
               (same (in-hole E (down ,(sub1 (term natural)))))
               (side-condition (positive? (term natural)))
               (judgment-holds (fine e)))))
      """;

  @Test
  void aLongTrailHoldsFewOfItsEarlierTerms() {
    Model model = Models.load(Source.of("m.rkt", COUNTDOWN), new ModelListener() {});
    List<WeakReference<Object>> seen = new ArrayList<>();
    List<Long> aliveAtTheEnd = new ArrayList<>();
    Reachable.Guide guide =
        new Reachable.Guide() {
          @Override
          public void stepped(Object term, List<Reduct> reducts) {
            seen.add(new WeakReference<>(term));
            if (reducts.isEmpty()) {
              System.gc();
              aliveAtTheEnd.add(seen.stream().filter(held -> held.get() != null).count());
            }
          }
        };
    Object start = model.term(Source.of("term", "(in (in (down 20000)))"));
    Reachable trail = new Reachable((Reducer) model.relation("step"), start, false, guide);
    assertThat(trail.terms()).map(Printer::write).containsExactly("(in (in (down 0)))");
    assertThat(seen).hasSize(20_001);
    assertThat(aliveAtTheEnd.get(0)).isLessThan(200);
  }
}
