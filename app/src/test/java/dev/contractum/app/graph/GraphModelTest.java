package dev.contractum.app.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.session.SessionFixture;
import dev.contractum.model.graph.Graph;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GraphModelTest extends SessionFixture {
  private static final String COUNT_TO =
      "(--> natural ,(+ 1 (term natural)) (side-condition (< (term natural) %d)))";

  private final GraphModel model = new GraphModel(session, query);

  private Graph graph() {
    return model.grown().getValue().graph();
  }

  @Test
  void aReloadKeepsTheSelectedTermAndHowFarTheGraphWasExplored() {
    loadRules(COUNT_TO.formatted(500), "0");
    assertThat(graph().nodeCount()).isEqualTo(GraphModel.FIRST_LIMIT);
    perform(model::expandAll);
    perform(() -> model.selection().set(Selection.of(400, false)));
    loadRules(COUNT_TO.formatted(600) + "(--> 0 aside)", "0");
    assertThat(graph().isComplete()).isTrue();
    assertThat(graph().term(model.selection().get().node())).isEqualTo(400L);
    loadRules(COUNT_TO.formatted(3), "0");
    assertThat(model.selection().get()).isEqualTo(Selection.NONE);
  }

  @Test
  void anErrorInARuleIsListedAndSelectedAndTheGraphStays() {
    loadRules(COUNT_TO.formatted(9) + "(--> 4 ,(car 0) \"faulty\")", "0");
    assertThat(graph().nodeCount()).isEqualTo(5);
    assertThat(model.selection().get()).isEqualTo(Selection.of(4, true));
    assertThat(session.problems().get(0).message()).contains("car", "faulty");
    assertThat(session.problems().get(0).span().line()).isEqualTo(3);
  }

  @Test
  void aNewTermDoesNotWaitBehindAnEndlessRule() {
    loadRules("(--> (spin) ,(let f () (f))) (--> a b)", "b");
    query.text().set("(spin)");
    query.explore();
    loop.until(() -> model.grown().getValue() == null);
    query.text().set("a");
    perform(query::explore);
    assertThat(model.grown().getValue().status()).startsWith("2 terms    1 step");
  }

  @Test
  void aStepToATermNotYetInTheGraphAddsIt() {
    loadRules(COUNT_TO.formatted(500), "0");
    perform(() -> model.selection().set(Selection.of(GraphModel.FIRST_LIMIT - 1, false)));
    assertThat(model.details().getValue().targets()).containsExactly(-1);
    perform(() -> model.takeStep(0));
    assertThat(graph().term(model.selection().get().node())).isEqualTo(200L);
  }

  @Test
  void searchReadsItsTextAsAPatternAPartTextOrAPredicate() {
    var finder = new Finder(model);
    loadRules("(--> (go 1) (stop (here 2))) (--> (go 1) 7)", "(go 1)");
    Map.of(
            "(any natural)", "1 term matching the pattern",
            "(here any)", "1 term with a part that matches",
            "(sto", "1 term with this text",
            ",pair?", "2 terms passing the predicate",
            ",5", "after a comma comes a predicate on terms",
            "absent", "No term matches")
        .forEach(
            (wanted, wording) -> {
              finder.text().set(wanted);
              perform(finder::search);
              assertThat(finder.hits().getValue().wording()).isEqualTo(wording);
            });
  }
}
