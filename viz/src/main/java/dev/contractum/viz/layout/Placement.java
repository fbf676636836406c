package dev.contractum.viz.layout;

import dev.contractum.viz.scene.Rect;
import java.util.List;

/** Where a layout put the nodes and edges of a {@link LayoutGraph}. Immutable. */
public final class Placement {
  private final Layout layout;
  private final LayoutGraph graph;
  private final Direction direction;
  private final double[] centreX;
  private final double[] centreY;

  /** One for each edge, or none at all where edges are routed only when they are asked for. */
  private final List<Route> routes;

  Placement(
      Layout layout,
      LayoutGraph graph,
      Direction direction,
      double[] centreX,
      double[] centreY,
      List<Route> routes) {
    this.layout = layout;
    this.graph = graph;
    this.direction = direction;
    this.centreX = centreX;
    this.centreY = centreY;
    this.routes = routes;
  }

  /** The layout that did the work; never {@link Layout#AUTO}. */
  public Layout layout() {
    return layout;
  }

  public LayoutGraph graph() {
    return graph;
  }

  public Direction direction() {
    return direction;
  }

  public int nodeCount() {
    return centreX.length;
  }

  public double centreX(int node) {
    return centreX[node];
  }

  public double centreY(int node) {
    return centreY[node];
  }

  public Rect box(int node) {
    return Rect.around(centreX[node], centreY[node], graph.width(node), graph.height(node));
  }

  /** Whether routes were planned round other nodes, rather than made from their two ends alone. */
  public boolean hasPlannedRoutes() {
    return !routes.isEmpty();
  }

  public Route route(int edge) {
    return hasPlannedRoutes()
        ? routes.get(edge)
        : route(edge, box(graph.from(edge)), box(graph.to(edge)));
  }

  /** A route for an edge whose ends have been moved to other boxes. */
  public Route route(int edge, Rect from, Rect to) {
    return graph.isLoop(edge)
        ? Routes.loopBelow(from, graph.labelWidth(edge))
        : Routes.direct(from, to, direction, graph.labelWidth(edge));
  }
}
