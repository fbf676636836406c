package dev.contractum.app.stepper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.session.SessionFixture;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.graph.NodeKind;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class StepperModelTest extends SessionFixture {
  private final StepperModel model = new StepperModel(session, query);

  private List<String> trail() {
    return model.trail().stream().map(visit -> Printer.write(visit.term())).toList();
  }

  private Place after(Consumer<Walk> command) {
    perform(() -> model.perform(command));
    return model.place().getValue();
  }

  @Test
  void goingBackKeepsThePathAheadUntilAnotherChoiceIsMade() {
    model.setVisible(true);
    loadRules("(--> a b) (--> a c) (--> b d) (--> c d) (--> d a)", "a");
    assertThat(after(Walk::runToEnd).visit().repeats()).isZero();
    assertThat(after(walk -> walk.goTo(0)).choices()).hasSize(2);
    assertThat(trail()).containsExactly("a", "b", "d", "a");
    after(walk -> walk.take(1));
    assertThat(after(Walk::forward).visit().repeats()).as("the first d is forgotten").isEqualTo(-1);
    assertThat(trail()).containsExactly("a", "c", "d");
  }

  @Test
  void anErrorEndsARunAndKeepsItsSteps() {
    model.setVisible(true);
    loadRules("(--> a b) (--> b c) (--> c ,(car 0))", "a");
    assertThat(after(Walk::runToEnd).kind()).isEqualTo(NodeKind.FAILED);
    assertThat(trail()).containsExactly("a", "b", "c");
    assertThat(session.problems().get(0).message()).contains("car");
    assertThat(after(Walk::back).choices()).hasSize(1);
  }

  @Test
  void aRuleOverAWholeMachineStateHighlightsWhatItChanged() {
    model.setVisible(true);
    String store = "(store " + "(a-variable 0) ".repeat(5) + ")";
    loadRules("(--> (any (run 1) k) (any (run 2) k))", "(" + store + " (run 1) k)");
    assertThat(model.place().getValue().choices().get(0).changed()).containsExactly(List.of(1, 1));
  }
}
