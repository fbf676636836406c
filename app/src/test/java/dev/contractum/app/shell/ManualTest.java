package dev.contractum.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.store.Settings;
import dev.contractum.viz.layout.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/**
 * Does in the real window what the manual's pictures and its tutorial show. With {@code
 * -Dillustrate=true} it also takes those pictures.
 */
class ManualTest extends WindowDriver {
  @Override
  protected Settings settings() {
    return new Settings(false, 13, 1500, 820, List.of());
  }

  @Test
  void theTourOfTheTabs() throws IOException {
    launch(null);
    click(centreOf("(+ (+ 1 2) (+ 3 4))"));
    awaitText("#reasons", "E (+ hole (+ 3 4))");
    assertThat(count(".gutter:spotlit")).isEqualTo(3);
    illustrate("window");
    press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
    press(KeyCode.SHORTCUT, KeyCode.DIGIT2);
    awaitText("#reasons", "BINDINGS");
    illustrate("stepper");
    press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
    click("#examples-menu", "#example-stlc", "Derivations");
    awaitText("#status", "holds");
    illustrate("derivations");

    click("#examples-menu", "#example-lambda", "Compare");
    press(KeyCode.SHORTCUT, KeyCode.B);
    awaitText("#comparison", "VERDICT");
    illustrate("compare");
  }

  @Test
  void theTutorialFindsAndMendsBothBugs() throws IOException {
    String model = Files.readString(Path.of("..", "docs", "tutorial", "sums.rkt"));
    launch(Files.writeString(folder.resolve("sums.rkt"), model));
    click("Tests 2");
    awaitText("#test-summary", "1 passed, 2 failed");
    click("graph");
    awaitText("#status", "2 terms 1 step 1 stuck");
    click(centreOf("(+ 3 (+ 3 4))"));
    awaitText("#reasons", "WHY DOES NO RULE APPLY? add");
    awaitText("#reasons", "but E does not put its hole there");
    illustrate("tutorial-stuck");

    retype("(+ E e)", "(+ E e) (+ v E)");
    awaitText("#status", "4 terms 3 steps 1 value");
    awaitText("#test-summary", "2 passed, 1 failed");
    click("graph");
    awaitText("#graph-verdict", "Not deterministic");
    Route edge = graph().route(graph().graph().edge(node("(if0 0 1 2)"), node("2")));
    click(onScreen(canvas(), edge.labelX(), edge.labelY()));
    awaitText("#reasons", "v 0");
    illustrate("tutorial-fork");

    retype("\"other\"", "(side-condition (> (term v) 0)) \"other\"");
    awaitText("#test-summary", "3 passed, 0 failed");
    awaitText("#status", "3 terms 2 steps 1 value");
  }
}
