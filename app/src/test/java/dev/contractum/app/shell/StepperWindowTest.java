package dev.contractum.app.shell;

import dev.contractum.app.ui.TermView;
import dev.contractum.viz.scene.Face;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class StepperWindowTest extends WindowDriver {
  private void awaitTerm(String term) {
    await(
        term,
        () ->
            stage.getScene().lookup("#step-term") instanceof TermView view
                && view.text().equals(term));
  }

  @Test
  void theKeyboardAndTheMouseWalkAPathThatTheGraphShares() {
    launch(null);
    click(centreOf("(+ (+ 1 2) (+ 3 4))"));
    press(KeyCode.SHORTCUT, KeyCode.DIGIT2);
    awaitTerm("(+ (+ 1 2) (+ 3 4))");
    awaitText("#step-outlook", "2 choices");
    awaitText("#reasons", "n_1 1 n_2 2");

    Node term = find("#step-term");
    click(read(() -> term.localToScreen(14.5 * Face.COLUMN * 19, 12)));
    awaitTerm("(+ (+ 1 2) 7)");
    press(KeyCode.LEFT);
    awaitText("#step-outlook", "2 choices");
    press(KeyCode.UP);
    press(KeyCode.RIGHT);
    awaitTerm("(+ 3 (+ 3 4))");
    press(KeyCode.SPACE);
    awaitText("#step-outlook", "A value");

    press(KeyCode.HOME);
    press(KeyCode.DIGIT2);
    press(KeyCode.END);
    awaitText("#step-cycle", "A cycle of 1 step");
    press(KeyCode.HOME);
    awaitText("#step-title", "Start");
    press(KeyCode.R);
    click("β");
    awaitText("#step-title", "Step 2, by left");
    click("Graph");
    awaitText("#selected-term", "((λ x (x x)) (λ x (x x)))");
  }

  @Test
  void aLongTrailStopsAtAChoiceAndOutlivesAReload() {
    launchModel(
        """
        #lang racket
        (require redex)
        (define-language L)
        (define down
          (reduction-relation L
            (--> natural ,(- (term natural) 1) (side-condition (> (term natural) 0)) "down")
            (--> 3 done "leave")))
        (stepper down 100000 (λ (n) (format "~a to go" n)))
        """);
    press(KeyCode.SHORTCUT, KeyCode.DIGIT2);
    press(KeyCode.C);
    awaitText("#status", "step 99,997 of 99,997 2 choices");
    awaitText("#step-printed", "3 to go");
    retype("3 done", "4 done");
    awaitText("#status", "step 99,997 of 99,997 1 choice");
    click("To end");
    awaitTerm("0");
    awaitText("#trail", "100,000 down 0");
  }
}
