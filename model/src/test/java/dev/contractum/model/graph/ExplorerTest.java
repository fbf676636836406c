package dev.contractum.model.graph;

import static dev.contractum.model.graph.ToyRelation.edges;
import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.source.ModelError;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExplorerTest {
  private static ToyRelation tree() {
    return new ToyRelation().rule("split", n -> List.of(2 * (Long) n + 1, 2 * (Long) n + 2));
  }

  @Test
  void stepsBetweenTwoStatesAreOneEdge() {
    Graph graph = ToyRelation.of("a 0 1", "a 0 1", "b 0 1", "b 0 2", "a 2 1").explored();
    assertThat(edges(graph)).containsExactly("a, b 0 1", "b 0 2", "a 2 1");
    assertThat(Summary.of(graph).line())
        .isEqualTo("states 3 edges 3 normal-forms 1 cycles 0 complete");
  }

  @Test
  void aLimitIsMetExactlyAndARunGoesOnFromIt() {
    Explorer explorer = tree().from(0L);
    assertThat(explorer.expandAll(4).reason()).isEqualTo(Outcome.Reason.LIMIT);
    Graph early = explorer.snapshot();
    explorer.expandAll(1001);
    assertThat(edges(early)).containsExactly("split 0 1", "split 0 2", "split 1 3");
    assertThat(early.kind(1)).isEqualTo(NodeKind.UNEXPANDED);
    assertThat(early.outDegree(2)).isZero();
    Explorer direct = tree().from(0L);
    direct.expandAll(1001);
    assertThat(edges(explorer.snapshot())).hasSize(1000).isEqualTo(edges(direct.snapshot()));
  }

  @Test
  void aGraphOfExactlyTheLimitIsComplete() {
    Explorer explorer = ToyRelation.of("a 0 1", "a 1 2", "a 2 0").from(0L);
    assertThat(explorer.expandAll(3).reason()).isEqualTo(Outcome.Reason.DONE);
    assertThat(explorer.snapshot().isComplete()).isTrue();
  }

  @Test
  void expandsOneNodeOrOneLevel() {
    Explorer explorer = tree().from(0L);
    explorer.expand(0);
    explorer.expand(2);
    assertThat(explorer.snapshot().nodes(NodeKind.UNEXPANDED)).containsExactly(1, 3, 4);
    explorer.expandLevel(Explorer.UNLIMITED);
    assertThat(explorer.snapshot().nodes(NodeKind.REDUCIBLE)).containsExactly(0, 1, 2, 3, 4);
    assertThat(explorer.snapshot().nodeCount()).isEqualTo(11);
  }

  @Test
  void anErrorKeepsTheGraphAndIsPassedOverLater() {
    Explorer explorer =
        ToyRelation.of("a 0 1", "a 0 2", "a 2 3")
            .rule(
                "bad",
                n -> {
                  if (n.equals(1L)) {
                    throw new ModelError(ModelError.FAIL, "boom");
                  }
                  return List.of();
                })
            .from(0L);
    Outcome outcome = explorer.expandAll(Explorer.UNLIMITED);
    assertThat(outcome.error().message()).isEqualTo("boom");
    assertThat(explorer.snapshot().kind(outcome.node())).isEqualTo(NodeKind.FAILED);
    assertThat(explorer.expandAll(Explorer.UNLIMITED).reason()).isEqualTo(Outcome.Reason.DONE);
    assertThat(Summary.of(explorer.snapshot()).line())
        .isEqualTo("states 4 edges 3 normal-forms 1 cycles 0 stopped");
  }

  @Test
  void anInterruptStopsAnEndlessGraph() {
    Explorer explorer =
        tree()
            .rule(
                "stop",
                n -> {
                  if (n.equals(5L)) {
                    Thread.currentThread().interrupt();
                  }
                  return List.of();
                })
            .from(0L);
    Outcome outcome = explorer.expandAll(Explorer.UNLIMITED);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome.reason()).isEqualTo(Outcome.Reason.STOPPED);
    assertThat(explorer.snapshot().nodeCount()).isEqualTo(13);
  }

  @Test
  void exploresUntilAGoalAndKnowsTheWayThere() {
    Explorer explorer = tree().from(0L);
    Outcome outcome = explorer.expandUntil(Search.text("12"), Explorer.UNLIMITED);
    Graph path = Projection.path(explorer.snapshot(), outcome.node()).graph();
    assertThat(edges(path)).containsExactly("split 0 2", "split 2 5", "split 5 12");
  }

  @Test
  void aFilteredTermIsNoNormalForm() {
    Explorer explorer = ToyRelation.of("a 0 1", "b 1 2").from(0L);
    explorer.setFilter((term, name) -> name.equals("a"));
    explorer.expandAll(Explorer.UNLIMITED);
    assertThat(explorer.snapshot().nodeCount()).isEqualTo(2);
    assertThat(explorer.snapshot().normalForms()).isEmpty();
  }

  @Test
  void cyclesAreTheNodesThatReachEachOther() {
    Random random = new Random(7);
    for (int round = 0; round < 200; round++) {
      Graph graph =
          ToyRelation.of(
                  Stream.generate(() -> "a " + random.nextInt(9) + " " + random.nextInt(9))
                      .limit(14)
                      .toArray(String[]::new))
              .explored();
      int count = graph.nodeCount();
      boolean[][] reaches = new boolean[count][count];
      for (int pass = 0; pass < count; pass++) {
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
          for (int from = 0; from < count; from++) {
            int source = graph.source(edge);
            reaches[from][graph.target(edge)] |= from == source || reaches[from][source];
          }
        }
      }
      for (int pair = 0; pair < count * count; pair++) {
        int a = pair / count;
        int b = pair % count;
        assertThat(graph.cycles().join(a, b)).isEqualTo(reaches[a][b] && reaches[b][a]);
      }
    }
  }
}
