package dev.contractum.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class DerivationsWindowTest extends WindowDriver {
  private static final String MODEL =
      """
      #lang racket
      (require redex)
      (define-language L (e ::= natural boolean (+ e e) (checked e)) (t ::= num bool) (v ::= natural))
      (define-judgment-form L #:mode (types I O)
        [(types natural num) "number"]
        [(types boolean bool) "truth"]
        [(types e_1 num) (types e_2 num)
         ------------------------------- "sum"
         (types (+ e_1 e_2) num)])
      (define check
        (reduction-relation L (--> (checked e) e (judgment-holds (types e num)) "check")))
      (module+ test (test-judgment-holds (types (+ 1 (+ 2 3)) num)))
      (traces check (term (checked (+ 1 #f))))
      """;

  @Test
  void derivationsAreDrawnFoldedAndExportedAndFailuresExplained() throws IOException {
    launchModel(MODEL);
    click("Derivations");
    awaitText("#status", "holds derivation 1 of 1");
    awaitText("#derivation-inspector", "(types (+ 1 (+ 2 3)) num) ✓ Holds BY THE RULE sum");
    press(KeyCode.UP);
    press(KeyCode.RIGHT);
    awaitText("#derivation-inspector", "(types (+ 2 3) num)");
    click("Wrap");
    awaitText("#derivation-inspector", "(types (+ 2 3) num)");
    click("Fold 2 premises");
    find("Unfold 2 premises");
    Path svg = answer(folder.resolve("proof.svg"));
    click("#export-derivation", "SVG…");
    awaitText("#message", "Exported");
    assertThat(Files.readString(svg)).contains("⋮ 2 premises", ">number<");

    click("#input-1");
    press(KeyCode.SHORTCUT, KeyCode.A);
    type("(+ 1 (+ #t 3))");
    awaitText("#status", "does not hold");
    awaitText("#derivation-inspector", "(types #t");

    click("Graph");
    press(KeyCode.F3);
    click("How far its derivation got →");
    awaitText("#derivation-inspector", "(types #f");
  }

  @Test
  void aJudgmentWithoutAModeChecksWrittenDerivationsAndARelationTakesAnyInputs() {
    launchModel(
        """
        #lang racket
        (require redex)
        (define-language L (n ::= z (s n)))
        (define-judgment-form L #:contract (below n n)
          [(below n (s n)) "next"]
          [(below n_1 n_2) (below n_2 n_3) --- "chain" (below n_1 n_3)])
        (define-relation L [(same n n)])
        (define (next n) (derivation `(below ,n (s ,n)) "next" '()))
        (define (chain . premises) (derivation '(below z (s (s z))) "chain" premises))
        (test-judgment-holds below (chain (next 'z) (next '(s z))))
        (judgment-holds (same z z))
        """);
    click("Derivations");
    awaitText("#derivation-inspector", "(below z (s (s z))) ✓ Holds BY THE RULE chain");
    ask("(chain (next 'z) (next 'z))", "do not have the form of rule \"chain\"");
    ask(
        "(chain (next 'z) (derivation '(below (s z) (s (s z))) \"leap\" '()))",
        "(below (s z) (s (s z))) ✕ below has no rule named \"leap\"");

    click("#judgments", "same");
    awaitText("#derivation-inspector", "(same z z) ✓ Holds");
    ask("z (s z)", "(same z (s z)) ✕");
  }

  private void ask(String input, String answer) {
    var field = (TextField) find("#input-1");
    act(() -> field.setText(input));
    awaitText("#derivation-inspector", answer);
  }
}
