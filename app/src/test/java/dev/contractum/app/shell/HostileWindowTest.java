package dev.contractum.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

/** The window outlives each kind of hostile model, and then shows a sound one. */
class HostileWindowTest extends WindowDriver {
  private static final String START = "#lang racket\n(require redex)\n(define-language L)\n";

  private void edit(String text) {
    CodeArea area = model();
    act(() -> area.replaceText(START + text));
  }

  private void awaitProblem(String part) {
    await(
        part, () -> shell.session().problems().stream().anyMatch(p -> p.message().contains(part)));
  }

  private void showsASoundModel() {
    edit("(traces (reduction-relation L (--> 1 2)) 1)");
    awaitText("#status", "2 terms 1 step");
    assertThat(graph().graph().isComplete()).isTrue();
  }

  /** Each model prints its number as its endless part starts. */
  @Test
  void stopAnswers() {
    launchModel(START);
    String[] endless = {
      "SAY (let loop () (loop))",
      "SAY (let loop () (display \"flood\") SAY (loop))",
      "(begin-for-syntax SAY) (define-syntax (m stx) (let loop () (loop))) (m)",
      "SAY (apply-reduction-relation* (reduction-relation L (--> any (any any))) 0)",
      "(define l (range 500)) SAY (redex-match L (any_1 ... any_2 ... any_3 ... any_4 ... any_5 ... (side-condition any #f)) l)"
    };
    for (int i = 0; i < endless.length; i++) {
      String said = "<" + i + ">";
      edit(endless[i].replace("SAY", "(display '" + said + ")"));
      await(said, () -> shell.session().output().get().contains(said));
      click("#stop");
      settle();
      awaitProblem("Stopped");
    }
    showsASoundModel();
  }

  @Test
  void whatCanBeToldIsRefusedByName() throws IOException {
    Files.writeString(folder.resolve("other.rkt"), "#lang racket (require \"model.rkt\")");
    launchModel(START + "(require \"other.rkt\")");
    awaitProblem("other.rkt → model.rkt");
    edit("(define (f n) (add1 (f n))) (f 0)");
    awaitProblem("recursion is too deep");
    edit("(define-syntax-rule (m) (m)) (m)");
    awaitProblem("expands without end");
    showsASoundModel();
  }

  @Test
  void aTermThatDoublesAtEachStepIsDrawn() {
    launchModel(START + "(traces (reduction-relation L (--> any (any any))) 0)");
    awaitText("#status", "200 terms");
    click("#expand-all", "#stop");
    settle();
    showsASoundModel();
  }
}
