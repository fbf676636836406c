package dev.contractum.app.graph;

import dev.contractum.model.graph.Graph;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.layout.Direction;
import dev.contractum.viz.scene.Rect;
import java.util.Arrays;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;

/** Where an arrow key leads from a node. */
final class Neighbours {
  private static final double REACH = 4000;

  /** How much more a step aside counts than a step in the key's direction. */
  private static final double ASIDE = 4;

  private Neighbours() {}

  /** Along the flow, a node that an edge joins; across it, or failing that, the nearest node. */
  static int towards(GraphScene scene, int node, KeyCode key) {
    Graph graph = scene.graph();
    boolean vertical = key == KeyCode.UP || key == KeyCode.DOWN;
    int joined = node;
    if (vertical == (scene.style().direction() == Direction.TOP_DOWN)) {
      IntStream ends =
          IntStream.concat(
              IntStream.range(graph.firstEdge(node), graph.endEdge(node)).map(graph::target),
              Arrays.stream(graph.incoming().edges(node)).map(graph::source));
      joined = nearest(scene, node, key, ends.toArray());
    }
    return joined != node
        ? joined
        : nearest(scene, node, key, scene.nodesIn(scene.box(node).grown(REACH)));
  }

  private static int nearest(GraphScene scene, int node, KeyCode key, int[] candidates) {
    boolean vertical = key == KeyCode.UP || key == KeyCode.DOWN;
    int sign = key == KeyCode.DOWN || key == KeyCode.RIGHT ? 1 : -1;
    Rect from = scene.box(node);
    int best = node;
    double least = Double.POSITIVE_INFINITY;
    for (int candidate : candidates) {
      double dx = scene.box(candidate).centreX() - from.centreX();
      double dy = scene.box(candidate).centreY() - from.centreY();
      double ahead = sign * (vertical ? dy : dx);
      double cost = ahead + ASIDE * Math.abs(vertical ? dx : dy);
      if (ahead > (vertical ? from.height() : from.width()) / 2 && cost < least) {
        best = candidate;
        least = cost;
      }
    }
    return best;
  }
}
