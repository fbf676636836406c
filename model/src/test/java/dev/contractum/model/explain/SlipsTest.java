package dev.contractum.model.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.ModelListener;
import dev.contractum.model.load.BundledModels;
import dev.contractum.model.load.Models;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SlipsTest {
  private static List<String> slips(Source source) {
    return EngineThreads.call(
            () -> Explain.slips(Models.load(source, new ModelListener() {}), source))
        .stream()
        .map(
            warning ->
                warning.span().line()
                    + ": "
                    + warning.message()
                    + (warning.hint() == null ? "" : "; " + warning.hint()))
        .toList();
  }

  @Test
  void likelySlipsAreNamedWhereTheyAre() {
    String model =
        """
        #lang racket
        (require redex/reduction-semantics)
        (define-language L
          (expr ::= number (+ expr exrp) (- expr expr))
          (type ::= int))
        (define-metafunction L
          [(size number) 1]
          [(size (- expr_1 expr2)) 2]
          [(size (any ...)) 3]
          [(size (+ expr expr)) 4]
          [(size 0) 5])
        """;
    assertThat(slips(Source.of("m.rkt", model)))
        .containsExactly(
            "4: exrp is no non-terminal of L, so it matches only the symbol exrp; did you mean expr?",
            "5: the non-terminal type is never used",
            "8: expr2 is no non-terminal of L, so it matches only the symbol expr2; did you mean expr_2?",
            "10: this clause can never be reached: the one on line 9 matches all that it matches",
            "11: this clause can never be reached: the one on line 7 matches all that it matches");
  }

  @Test
  void aWordThatOnlyAContextHasIsNoNonTerminal() {
    String model =
        """
        #lang racket
        (require redex/reduction-semantics)
        (provide L)
        (define-language L (e ::= v (+ e e) (wait e forever)) (v ::= number)
          (E ::= hole (+ E e) (+ val E) (wait E forever)))
        """;
    assertThat(slips(Source.of("m.rkt", model)))
        .containsExactly("5: val is no non-terminal of L, so it matches only the symbol val");
  }

  static List<String> bundled() {
    return BundledModels.all().stream()
        .flatMap(entry -> entry.files().stream())
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void theBundledModelsHaveNone(String file) {
    assertThat(slips(Source.of(file, BundledModels.read(file).orElseThrow()))).isEmpty();
  }
}
