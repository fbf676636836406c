package dev.contractum.viz.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.contractum.model.source.Stopped;
import dev.contractum.viz.graph.Graphs;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Spline;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LayoutTest {
  /** The same seed with more nodes gives a graph that has grown out of the smaller one. */
  private static LayoutGraph randomGraph(long seed, int nodes) {
    Random random = new Random(seed);
    LayoutGraph graph = new LayoutGraph();
    for (int node = 0; node < nodes; node++) {
      graph.addNode(46 + random.nextInt(300), 33 + 18 * random.nextInt(5));
      if (node > 0 && random.nextInt(20) > 0) {
        graph.addEdge(random.nextInt(node), node, random.nextInt(3) * 30, 17);
      }
      if (random.nextInt(3) == 0) {
        graph.addEdge(node, random.nextInt(node + 1), 40, 17);
      }
    }
    return graph;
  }

  private static void assertSound(Placement placement) {
    for (int a = 0; a < placement.nodeCount(); a++) {
      Rect box = placement.box(a).grown(10);
      assertThat(IntStream.range(0, a).filter(b -> box.intersects(placement.box(b)))).isEmpty();
    }
    LayoutGraph graph = placement.graph();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      Spline spline = placement.route(edge).spline();
      assertOnBorder(placement.box(graph.from(edge)), spline.xAt(0), spline.yAt(0));
      assertOnBorder(placement.box(graph.to(edge)), spline.xAt(1), spline.yAt(1));
    }
  }

  private static void assertOnBorder(Rect box, double x, double y) {
    assertThat(box.grown(2).contains(x, y) && !box.grown(-2).contains(x, y))
        .as("%s, %s is on the border of %s", x, y, box)
        .isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"TIDY", "GRAPHVIZ", "FAST"})
  void noBoxesOverlapAndEdgesJoinTheirBoxes(Layout layout) {
    if (layout == Layout.GRAPHVIZ) {
      Graphs.assumeDot();
    }
    for (int seed = 0; seed < 6; seed++) {
      for (Direction direction : Direction.values()) {
        assertSound(layout.place(randomGraph(seed, 1 + 7 * seed), direction));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void fastStaysPutAndSoundAsAGraphGrows(Direction direction) {
    Placement previous = Layout.FAST.place(randomGraph(1, 1), direction);
    for (int nodes = 2; nodes < 1500; nodes += 1 + nodes / 3) {
      Placement next = Layout.FAST.place(randomGraph(1, nodes), direction, previous);
      assertSound(next);
      for (int node = 0; node < previous.nodeCount(); node++) {
        assertThat(next.box(node)).isEqualTo(previous.box(node));
      }
      previous = next;
    }
  }

  @Test
  void tidyGivesUpWhenItsThreadIsStopped() {
    LayoutGraph graph = randomGraph(1, 300);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Layout.TIDY.place(graph, Direction.TOP_DOWN))
          .isInstanceOf(Stopped.class);
    } finally {
      Thread.interrupted();
    }
  }
}
