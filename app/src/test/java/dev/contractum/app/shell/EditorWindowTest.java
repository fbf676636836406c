package dev.contractum.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.store.Folders;
import dev.contractum.app.store.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class EditorWindowTest extends WindowDriver {
  private static final String PLAIN = "#lang racket\n(define (double x) (* 2 x))\n(double 21)\n";

  private Collection<String> styleAt(String text) {
    CodeArea area = model();
    return read(() -> area.getStyleAtPosition(area.getText().indexOf(text) + 1));
  }

  private String modelText() {
    return read(model()::getText);
  }

  @Test
  void typingIndentsExpandsCompletesAndUndoes() {
    launchModel(PLAIN);
    retype("(double 21)", "(define (f)");
    press(KeyCode.ENTER);
    type("(\\lambda (y) (doub");
    press(KeyCode.CONTROL, KeyCode.SPACE);
    type(" y)))");
    assertThat(modelText()).endsWith("(define (f)\n  (λ (y) (double y)))\n");
    assertThat(styleAt("λ")).containsExactly("code-form");
    assertThat(styleAt("(define (f)")).containsExactly("code-bracket", "code-partner");
    press(KeyCode.SHORTCUT, KeyCode.SLASH);
    assertThat(modelText()).contains("  ;; (λ");
    press(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(modelText()).endsWith("(define (f)\n  (λ (y) (double y)))\n");
    retype("double y", "de");
    press(KeyCode.CONTROL, KeyCode.SPACE);
    find(".completions");
    press(KeyCode.DOWN);
    press(KeyCode.ENTER);
    assertThat(modelText()).contains("(λ (y) (define-extended-judgment-form))");
  }

  @Test
  void replacingSavingAndOutput() {
    Path file = launchModel(PLAIN);
    press(KeyCode.SHORTCUT, KeyCode.R);
    type("double");
    awaitText("#find-count", "1 of 2");
    click("#replace-text");
    type("twice");
    click("All");
    find("model.rkt ●");
    press(KeyCode.SHORTCUT, KeyCode.S);
    find("model.rkt");
    assertThat(file).hasContent(PLAIN.replace("double", "twice"));
    click("Output");
    CodeArea output = (CodeArea) find("#output");
    await("the printed value", () -> output.getText().equals("42"));
  }

  @Test
  void aDefinitionInAnotherFileOpensInItsOwnTab() throws IOException {
    Files.writeString(
        folder.resolve("lib.rkt"), "#lang racket\n(provide seven)\n(define seven 7)\n");
    launchModel("#lang racket\n(require \"lib.rkt\")\n(+ 1 2)\n");
    retype("2", "seven");
    press(KeyCode.F12);
    find("lib.rkt");
    assertThat(read(model()::getSelectedText)).isEqualTo("seven");
    assertThat(read(model()::getCurrentParagraph)).isEqualTo(2);
    click("model.rkt ●");
    press(KeyCode.SHORTCUT, KeyCode.W);
    click("Discard");
    await("one tab", () -> shell.workspace().documents().size() == 1);
    assertThat(modelText()).contains("(define seven 7)");
  }

  @Test
  void unsavedTextAndSettingsOutliveTheWindow() {
    Path file = launchModel(PLAIN);
    retype("21", "50");
    press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
    press(KeyCode.SHORTCUT, KeyCode.EQUALS);
    press(KeyCode.F1);
    awaitText("#shortcuts", "Go to definition");
    click("Close");
    quit();
    Settings kept = Settings.read(Folders.under(folder.resolve("own")));
    assertThat(kept.dark()).isTrue();
    assertThat(kept.fontSize()).isEqualTo(14);
    assertThat(kept.recent()).singleElement().matches(path -> path.endsWith("model.rkt"));
    launch(null);
    assertThat(modelText()).contains("(double 50)");
    assertThat(file).hasContent(PLAIN);
  }

  @Test
  void anEndlessModelThatFloodsItsOutputCanBeStopped() {
    launchModel(PLAIN);
    retype("(double 21)", "(let f () (display 1) (f))");
    click("Output");
    CodeArea output = (CodeArea) find("#output");
    await("the flood", () -> output.getText().contains("111"));
    click("#stop");
    settle();
    press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
    awaitText("#problems", "Stopped");
  }
}
