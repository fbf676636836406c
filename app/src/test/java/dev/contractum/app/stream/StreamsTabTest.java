package dev.contractum.app.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.app.shell.WindowDriver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class StreamsTabTest extends WindowDriver {
  private static final String START =
      "<RELAY <PRODUCT <RELAY <DELAY exp1>> * <RELAY <DELAY exp2>>>>";
  private static final String ONE_TERM =
      """
      <RELAY {3}(A A) <JOINT <PRODUCT {1}A #1=<CONCAT #2={1}B {1}C <> ++ <PRODUCT <RELAY <DELAY exp1>>
      * <RELAY <DELAY exp1>>>> * <CONCAT #2# ++ <PRODUCT <RELAY <DELAY exp2>> * <RELAY <DELAY exp2>>>>>
      + <PRODUCT #1# * {1}A <>>>>""";
  private static final String TWO_TERMS =
      """
      <RELAY {3}(A A) {3}(A B) <JOINT <JOINT <PRODUCT {1}A #1=<CONCAT {1}B #2={1}C <>
      ++ #3=<PRODUCT <RELAY <DELAY exp1>> * <RELAY <DELAY exp1>>>> * <CONCAT #2#
      ++ <PRODUCT <RELAY <DELAY exp2>> * <RELAY <DELAY exp2>>>>> + <PRODUCT #1# * {1}B <>>>
      + {3}(B A) <JOINT <PRODUCT {1}B #4=<CONCAT #2# ++ #3#> * <>> + <PRODUCT #4# * {1}A <>>>>>""";

  private String display() {
    settle();
    DisplayPane pane = (DisplayPane) find("#network-text");
    return read(
        () ->
            pane.getItems().stream()
                .flatMap(line -> line.stream().map(run -> run.text()))
                .collect(Collectors.joining()));
  }

  private void awaitStart() {
    awaitText("#stream-caption", "before any transform");
  }

  @Test
  void stepsToFigureFourAndBack() throws IOException {
    launchExample("streams");
    awaitStart();
    assertThat(display()).isEqualToIgnoringWhitespace(START);
    click("#stream-transform");
    awaitText("#stream-caption", "DELAY looks up exp1");
    click("#stream-term");
    assertThat(display()).isEqualToIgnoringWhitespace(ONE_TERM);
    click("#stream-term");
    assertThat(display()).isEqualToIgnoringWhitespace(TWO_TERMS);
    assertThat(text("#stream-terms")).contains("(A A)", "(A B)");
    assertThat(text("#cost-chart")).contains("2 of 9", "30,618");

    Path text = answer(folder.resolve("network.txt"));
    click("#stream-export", "Text…");
    await("the export", () -> Files.exists(text));
    assertThat(Files.readString(text)).isEqualToIgnoringWhitespace(TWO_TERMS);

    click("{3}(A A)");
    assertThat(text(".chosen-node")).isEqualTo("{3}(A A)");
    SceneCanvas canvas = (SceneCanvas) find("#network");
    click(onScreen(canvas, 0, 0));
    awaitText(".chosen-node", "<RELAY");

    press(KeyCode.UP);
    assertThat(display()).isEqualToIgnoringWhitespace(ONE_TERM);
    click("#stream-back");
    awaitText("#stream-terms", "None yet");
    click("#stream-start");
    assertThat(display()).isEqualToIgnoringWhitespace(START);

    click("#go-to-term");
    type("1000");
    press(KeyCode.ENTER);
    awaitText("#cost-chart", "532 of 3,402");
    Slider history = (Slider) find("#history");
    act(() -> history.setValue(16));
    assertThat(display()).isEqualToIgnoringWhitespace(TWO_TERMS);

    click("#stream-picker", "redexes");
    awaitStart();
    click("#stream-term", "((lambda x x) x)");
    assertThat(graph().graph().nodeCount()).isEqualTo(2);
  }

  @Test
  void playsToTheEndOfAFiniteStreamAndExplainsAStuckOne() {
    launchModel(
        """
        #lang racket
        (require contractum/cstream)
        (define pair (make-Joint-CStream (make-Enumerated-CStream 1 '(a)) (make-Enumerated-CStream 2 '(b))))
        (define stuck (make-Recursive-CStream self (* self self)))
        """);
    awaitStart();
    click("#stream-speed", "Fast", "#stream-play");
    awaitText("#stream-caption", "The stream has ended");
    awaitText("#stream-play", "Play");
    click("#stream-picker", "stuck");
    awaitText("#stream-caption", "before any transform");
    click("#stream-term");
    awaitText("#stream-problem", "self needs itself");
  }
}
