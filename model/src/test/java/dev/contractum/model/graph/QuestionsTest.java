package dev.contractum.model.graph;

import static dev.contractum.model.graph.ToyRelation.edges;
import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.reader.Reader;
import java.util.ArrayList;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class QuestionsTest {
  @Test
  void foldsStraightChainsOnly() {
    Graph graph =
        ToyRelation.of("a 0 1", "b 1 2", "a 2 3", "a 3 4", "c 3 5", "a 5 6", "a 6 3").explored();
    assertThat(edges(Projection.foldChains(graph).graph()))
        .containsExactly("3 steps: a, b 0 3", "a 3 4", "3 steps: c, a 3 3");
  }

  @Test
  void chainsBetweenTheSameEndsStayApart() {
    Graph graph = ToyRelation.of("a 0 1", "a 1 0", "b 0 2", "b 2 3", "b 3 0").explored();
    assertThat(edges(Projection.foldChains(graph).graph()))
        .containsExactly("2 steps: a 0 0", "b 0 2", "2 steps: b 2 0");
  }

  @Test
  void foldingLosesNoStepOfAnyGraph() {
    var random = new Random(1);
    for (int round = 0; round < 300; round++) {
      var steps = new ArrayList<String>();
      int fresh = 4;
      for (int chain = 0; chain < 6; chain++) {
        int at = chain == 0 ? 0 : random.nextInt(4);
        for (int inner = random.nextInt(3); inner > 0; inner--) {
          steps.add("a " + at + " " + fresh);
          at = fresh++;
        }
        steps.add("a " + at + " " + random.nextInt(4));
      }
      Graph whole = ToyRelation.of(steps.toArray(String[]::new)).explored();
      int shown =
          edges(Projection.foldChains(whole).graph()).stream()
              .mapToInt(edge -> edge.startsWith("a") ? 1 : Integer.parseInt(edge.split(" ", 2)[0]))
              .sum();
      assertThat(shown).as("%s", steps).isEqualTo(whole.edgeCount());
    }
  }

  @Test
  void silentRulesLeaveTheObservableSteps() {
    Graph graph = ToyRelation.of("eq 0 1", "out 1 2", "eq 2 3", "eq 3 4", "out 1 5").explored();
    Projection projection = Projection.silence(graph, Set.of("eq"));
    assertThat(edges(projection.graph())).containsExactly("out 1 4", "out 1 5");
    assertThat(projection.graph().normalForms()).hasSize(2);
    assertThat(projection.original(projection.shown(0))).isEqualTo(1);
  }

  @Test
  void endlessSilenceIsALoop() {
    Graph graph = ToyRelation.of("eq 0 1", "eq 1 0").explored();
    assertThat(Summary.of(Projection.silence(graph, Set.of("eq")).graph()).line())
        .isEqualTo("states 1 edges 1 normal-forms 0 cycles 1 complete");
  }

  @Test
  void aSelectionKeepsKindsAndInnerEdges() {
    Graph part =
        Projection.select(ToyRelation.of("a 0 1", "a 1 2").explored(), Set.of(0, 1)).graph();
    assertThat(edges(part)).containsExactly("a 0 1");
    assertThat(part.kind(1)).isEqualTo(NodeKind.REDUCIBLE);
    assertThat(part.isComplete()).isFalse();
  }

  @Test
  void countsRulesThatNeverFiredToo() {
    Graph graph = ToyRelation.of("a 0 1", "b 0 1", "a 1 2", "idle 7 8").explored();
    assertThat(RuleCount.of(graph))
        .extracting(count -> count.title() + count.firings())
        .containsExactly("a2", "b1", "idle0");
  }

  @Test
  void theVerdictClaimsOnlyWhatIsKnown() {
    ToyRelation relation = ToyRelation.of("a 0 1", "a 1 1", "a 1 2", "a 1 3");
    assertThat(Summary.of(relation.explored()).verdict())
        .containsExactly(
            "Not deterministic: 1 term has a choice of steps.",
            "2 normal forms: the result depends on the choices made.",
            "Can loop: 1 cycle.",
            "The graph is complete.");
    Explorer explorer = relation.from(0L);
    explorer.expand(0);
    assertThat(Summary.of(explorer.snapshot()).verdict())
        .containsExactly(
            "Deterministic so far.",
            "No normal form so far.",
            "No cycle so far.",
            "The graph is incomplete: 1 term is unexplored.");
  }

  @Test
  void comparesNormalForms() {
    Graph first = ToyRelation.of("a 0 1", "a 0 2").explored();
    Graph second = ToyRelation.of("a 0 3", "a 3 2").explored();
    assertThat(Comparison.of(first, second).verdict("one", "two"))
        .isEqualTo("The normal forms differ: 1 in both, 1 only by one, 0 only by two.");
    assertThat(Comparison.of(first, first).verdict("one", "two"))
        .isEqualTo("one and two reach the same normal forms.");
  }

  @Test
  void searchIgnoresSpacingAndLooksInside() {
    Object term = Reader.readDatum("(let ((x 1)) (f x))");
    assertThat(Search.text("[ x   1 ]").test(term)).isTrue();
    assertThat(Search.text("(x 2)").test(term)).isFalse();
    assertThat(Search.anywhere(Symbol.of("f")::equals).test(term)).isTrue();
    assertThat(Search.anywhere(Symbol.of("g")::equals).test(term)).isFalse();
  }
}
