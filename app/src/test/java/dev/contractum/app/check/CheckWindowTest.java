package dev.contractum.app.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.shell.WindowDriver;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class CheckWindowTest extends WindowDriver {
  private static final String MODEL =
      """
      #lang racket
      (require redex)
      (define-language L (e ::= natural (dec e) (coin)))
      (define safe (reduction-relation L (--> (dec e) e "drop")))
      (define toss (reduction-relation L (--> (coin) 0 "heads") (--> (coin) 1 "tails") (--> (odd) 2 "odd")))
      (traces toss (term 5))
      """;

  private void fill(String id, String text) {
    TextField field = (TextField) find(id);
    act(() -> field.setText(text));
  }

  @Test
  void findsStopsAndOpensACounterexample() {
    launchModel(MODEL);
    click("#check-tab");
    awaitText("#check-property", "deterministic");

    fill("#check-attempts", "many");
    click("#check-run");
    awaitText("#check-banner", "Attempts must be a whole number");

    fill("#check-attempts", "");
    fill("#check-pattern", "(dec e)");
    click("#check-run");
    awaitText("#check-verdict", "Checking deterministic");
    click("#check-stop");
    awaitText("#check-verdict", "Stopped");

    fill("#check-pattern", "e");
    click("#check-run");
    awaitText("#counterexample", "(coin) The term has 2 next states");
    settle();
    assertThat(text("#coverage")).contains("toss: 2 of 3 used", "never");

    click("#open-counterexample");
    awaitText("#note", "by \"heads\" to 0");
    assertThat(graph().graph().nodeCount()).isEqualTo(3);
  }
}
