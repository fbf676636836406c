package dev.contractum.viz.layout;

import dev.contractum.viz.scene.Rect;

/** The side on which each node's self-loop goes, and the room that it takes there. */
final class LoopRoom {
  private final LayoutGraph graph;
  private final Direction direction;
  private final boolean[] onRight;
  private final double[] sides;
  private final double[] below;

  LoopRoom(LayoutGraph graph, Direction direction) {
    this.graph = graph;
    this.direction = direction;
    onRight = new boolean[graph.nodeCount()];
    sides = new double[graph.nodeCount()];
    below = new double[graph.nodeCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      // A loop keeps out of the way of the edges that leave its node.
      onRight[graph.from(edge)] |= direction == Direction.TOP_DOWN && !graph.isLoop(edge);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.isLoop(edge)) {
        int node = graph.from(edge);
        double label = Routes.LABEL_GAP + graph.labelWidth(edge);
        double side =
            onRight[node]
                ? Routes.LOOP_REACH + label
                : Routes.LOOP_HALF_WIDTH + label - graph.width(node) / 2;
        sides[node] = Math.max(sides[node], side);
        below[node] = onRight[node] ? 0 : Routes.LOOP_REACH;
      }
    }
  }

  /** The node's width with room on both sides, so that the box stays in the middle. */
  double width(int node) {
    return graph.width(node) + 2 * sides[node];
  }

  double height(int node) {
    return above(node) + graph.height(node) + below[node];
  }

  /** In a left-right picture the room below is matched above, so that edges run level. */
  double above(int node) {
    return direction == Direction.LEFT_RIGHT ? below[node] : 0;
  }

  Route route(int edge, Rect box) {
    return onRight[graph.from(edge)]
        ? Routes.loopRight(box, graph.labelWidth(edge))
        : Routes.loopBelow(box, graph.labelWidth(edge));
  }
}
