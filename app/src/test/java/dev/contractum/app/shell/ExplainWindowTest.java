package dev.contractum.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.viz.scene.Ink;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

/** A student's model with slips in it, and what the window says about them. */
class ExplainWindowTest extends WindowDriver {
  private static final String MODEL =
      """
      #lang racket
      (require redex)
      (define-language L
        (e ::= v (+ e e) (half e) spin)
        (v ::= natural)
        (E ::= hole (+ E e) (+ val E))
        (idle ::= nothing))
      (define-metafunction L
        [(plus v_1 v_2) ,(+ (term v_1) (term v_2))]
        [(plus 0 v) v])
      (define step
        (reduction-relation L
          (--> (in-hole E (+ v_1 v_2)) (in-hole E (plus v_1 v_2)) "add")
          (--> (half v) ,(/ (term v) 2) (side-condition (even? (term v))) "halve")
          (--> spin spin "spin")))
      (test-equal (term (plus 1 1)) 3)
      (traces step (list (term (+ 1 2)) (term (half 3)) (term spin)) #:multiple? #t)
      """;

  private String selectedText() {
    return read(model()::getSelectedText);
  }

  @Test
  void stepsAndMissesAreExplainedAndTheListsLeadToThem() {
    launchModel(MODEL);
    click(centreOf("(+ 1 2)"));
    awaitText("#reasons", "THE STEP RESTS ON (plus 1 2) = 3");
    press(KeyCode.F3);
    awaitText("#reasons", "(even? (term v))");
    awaitText("#reasons", "v 3");
    press(KeyCode.F4);
    awaitText("#selected-term", "spin");
    press(KeyCode.ESCAPE);
    awaitText("#inspector", "VALUES ✓ 3 STUCK TERMS ✕ (half 3) CYCLES");

    click("#search");
    type(",symbol?");
    awaitText("#found", "1 term passing the predicate");
    assertThat(graph().emphasis().nodeInk().apply(node("spin"))).isEqualTo(Ink.ORANGE);
    assertThat(graph().emphasis().nodeInk().apply(node("3"))).isNull();
  }

  @Test
  void slipsAndTestsLeadToTheirLinesAndAReloadKeepsTheView() {
    launchModel(MODEL);
    click("Problems 3");
    awaitText("#problems", "the non-terminal idle is never used");
    click("model.rkt:6:25");
    assertThat(selectedText()).isEqualTo("val");
    click("Tests 1", "(test-equal (term (plus 1 1)) 3)");
    assertThat(selectedText()).startsWith("(test-equal");

    wheel(centreOf("spin"), 1);
    Point2D start = centreOf("(+ 1 2)");
    retype("(even? (term v))", "#t");
    awaitText("#status", "5 terms");
    assertThat(centreOf("(+ 1 2)").distance(start)).isLessThan(1);

    explore("(+ 1 (+ 2 oops))");
    CodeArea term = shell.panes().termEditor().area();
    await("the underline", () -> term.getStyleOfChar(0, 11).contains("code-warning"));
    assertThat(read(() -> term.getStyleOfChar(0, 8))).doesNotContain("code-warning");
  }
}
