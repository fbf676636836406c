package dev.contractum.model.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.ModelListener;
import dev.contractum.model.api.Profiler;
import dev.contractum.model.source.Source;
import org.junit.jupiter.api.Test;

class ProfilerTest {
  @Test
  void eachClauseIsCountedWhereItIsWritten() {
    Profiler profiler = new Profiler();
    String model =
        """
        #lang racket
        (require redex/reduction-semantics)
        (define-language L)
        (define-metafunction L
          [(down any) done (side-condition (zero? (term any)))]
          [(down any) (down ,(sub1 (term any)))])
        (term (down 3))
        """;
    Models.load(
        Source.of("m.rkt", model),
        new ModelListener() {
          @Override
          public Profiler profiler() {
            return profiler;
          }
        });
    assertThat(profiler.costs())
        .extracting(cost -> cost.span().line() + ": " + cost.successes() + " of " + cost.attempts())
        .containsExactlyInAnyOrder("5: 1 of 4", "6: 3 of 3");
  }
}
