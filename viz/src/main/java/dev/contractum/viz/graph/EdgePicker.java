package dev.contractum.viz.graph;

import dev.contractum.model.graph.Graph;
import dev.contractum.viz.layout.LayoutGraph;
import dev.contractum.viz.scene.Rect;
import java.util.stream.IntStream;

/** Chooses the edges that are worth drawing, or testing for a hit, in a part of a scene. */
final class EdgePicker {
  /** Up to this many edges, each one is looked at; beyond, only those of nodes in view. */
  static final int MOST_SCANNED = 6000;

  /** More lines than this hide the boxes and slow the frame. */
  private static final int MOST_DRAWN = 400;

  /** Planned routes are shorter, and keep clear of the boxes. */
  private static final int MOST_PLANNED = 3000;

  /** With more nodes than this in view, even their shortest paths are too many lines. */
  private static final int MOST_LINKED_NODES = 1200;

  /** No unplanned route or label strays further than this from the boxes at its ends. */
  private static final double STRAY = 200;

  private final GraphScene scene;
  private final Graph graph;

  EdgePicker(GraphScene scene) {
    this.scene = scene;
    this.graph = scene.graph();
  }

  /** The edges that may pass through a small area. */
  int[] near(Rect spot) {
    return isSmall() ? crossing(spot) : touching(scene.nodesIn(spot.grown(2 * STRAY)));
  }

  /** The edges to draw; where there are too many, those of shortest paths, or none. */
  int[] toDraw(Rect visible, int[] nodes) {
    int most = scene.placement().hasPlannedRoutes() ? MOST_PLANNED : MOST_DRAWN;
    if (nodes.length > (isSmall() ? MOST_LINKED_NODES : MOST_DRAWN)) {
      return new int[0];
    }
    int[] edges = isSmall() ? crossing(visible) : touching(nodes);
    if (edges.length <= most) {
      return edges;
    }
    return IntStream.of(nodes).map(graph.paths()::lastEdge).filter(edge -> edge >= 0).toArray();
  }

  private boolean isSmall() {
    return graph.edgeCount() <= MOST_SCANNED;
  }

  private int[] crossing(Rect area) {
    Rect wider = area.grown(STRAY);
    LayoutGraph ends = scene.placement().graph();
    boolean planned = scene.placement().hasPlannedRoutes();
    return IntStream.range(0, graph.edgeCount())
        .filter(
            e -> planned || scene.box(ends.from(e)).union(scene.box(ends.to(e))).intersects(wider))
        .filter(edge -> scene.extent(edge).intersects(area))
        .toArray();
  }

  private int[] touching(int[] nodes) {
    return IntStream.of(nodes).flatMap(graph::edgesAt).distinct().toArray();
  }
}
