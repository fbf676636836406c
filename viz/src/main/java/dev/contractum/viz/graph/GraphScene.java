package dev.contractum.viz.graph;

import dev.contractum.model.graph.Graph;
import dev.contractum.viz.layout.Layout;
import dev.contractum.viz.layout.LayoutGraph;
import dev.contractum.viz.layout.Placement;
import dev.contractum.viz.layout.Route;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The picture of a reduction graph. {@link #of} does the slow work and belongs on a background
 * thread; everything else is quick. A scene is immutable, and makes shapes only for what is seen.
 */
public final class GraphScene implements Scene {
  /** Room round the boxes for captions, bowed edges and the regions of cycles. */
  private static final double MARGIN = 26;

  private record Centre(double x, double y) {}

  private final Arrangement arrangement;
  private final Map<Integer, Centre> moved;
  private final Emphasis emphasis;
  private final List<CycleRegion> regions;
  private final Rect bounds;

  private GraphScene(Arrangement arrangement, Map<Integer, Centre> moved) {
    this.arrangement = arrangement;
    this.moved = moved;
    emphasis = Emphasis.NONE;
    regions = CycleRegion.all(this);
    bounds = measure();
  }

  private GraphScene(GraphScene base, Emphasis emphasis) {
    arrangement = base.arrangement;
    moved = base.moved;
    this.emphasis = emphasis;
    regions = base.regions;
    bounds = base.bounds;
  }

  public static GraphScene of(Graph graph, GraphStyle style) {
    return of(graph, style, null);
  }

  /**
   * Measures and places a graph. If it has grown out of the graph of {@code previous}, the Fast
   * layout leaves the old nodes where they were, dragged ones too.
   *
   * @throws LayoutException if the layout cannot be had
   */
  public static GraphScene of(Graph graph, GraphStyle style, @Nullable GraphScene previous) {
    Arrangement made =
        new Arrangement(graph, style, previous == null ? null : previous.arrangement);
    Map<Integer, Centre> kept = new HashMap<>();
    if (previous != null && made.placement.layout() == Layout.FAST) {
      previous.moved.forEach(
          (node, centre) -> {
            if (node < graph.nodeCount()
                && made.placement.box(node).equals(previous.placement().box(node))) {
              kept.put(node, centre);
            }
          });
    }
    return new GraphScene(made, kept);
  }

  public GraphScene with(Emphasis other) {
    return new GraphScene(this, other);
  }

  /** This scene with a node dragged by a distance; its edges follow. */
  public GraphScene withNodeMoved(int node, double dx, double dy) {
    Map<Integer, Centre> more = new HashMap<>(moved);
    more.put(node, new Centre(box(node).centreX() + dx, box(node).centreY() + dy));
    return new GraphScene(arrangement, more).with(emphasis);
  }

  public Graph graph() {
    return arrangement.graph;
  }

  public GraphStyle style() {
    return arrangement.style;
  }

  public Emphasis emphasis() {
    return emphasis;
  }

  /** The layout that was used, which is never {@link Layout#AUTO}. */
  public Layout layout() {
    return placement().layout();
  }

  public Rect box(int node) {
    Rect box = placement().box(node);
    Centre centre = moved.isEmpty() ? null : moved.get(node);
    return centre == null ? box : Rect.around(centre.x(), centre.y(), box.width(), box.height());
  }

  public Route route(int edge) {
    int from = placement().graph().from(edge);
    int to = graph().target(edge);
    return moved.containsKey(from) || moved.containsKey(to)
        ? placement().route(edge, box(from), box(to))
        : placement().route(edge);
  }

  /** The text in a node's box, line breaks and elisions included. */
  public String text(int node) {
    return arrangement.texts.block(node).term().text();
  }

  /** The node whose box holds a point, or -1. */
  public int nodeAt(double x, double y) {
    int[] hit = nodesIn(new Rect(x, y, 0, 0));
    return hit.length == 0 ? -1 : hit[hit.length - 1];
  }

  /**
   * The nearest edge whose line is within {@code reach} of a point or whose label holds it, or -1.
   */
  public int edgeAt(double x, double y, double reach) {
    int nearest = -1;
    double least = reach;
    Rect spot = new Rect(x, y, 0, 0).grown(reach);
    for (int edge : new EdgePicker(this).near(spot)) {
      Route route = route(edge);
      double distance = labelBox(edge, route).contains(x, y) ? 0 : route.spline().distanceTo(x, y);
      if (distance <= least) {
        nearest = edge;
        least = distance;
      }
    }
    return nearest;
  }

  /** The nodes whose boxes meet an area, dragged ones last. A scan of a million takes a few ms. */
  public int[] nodesIn(Rect area) {
    Placement placement = placement();
    LayoutGraph sizes = placement.graph();
    int[] found = new int[64];
    int size = 0;
    double x = area.centreX();
    double y = area.centreY();
    for (int node = 0, count = placement.nodeCount(); node < count; node++) {
      if (2 * Math.abs(placement.centreY(node) - y) <= area.height() + sizes.height(node)
          && 2 * Math.abs(placement.centreX(node) - x) <= area.width() + sizes.width(node)
          && (moved.isEmpty() || !moved.containsKey(node))) {
        found = size == found.length ? Arrays.copyOf(found, Math.min(count, 8 * size)) : found;
        found[size++] = node;
      }
    }
    found = Arrays.copyOf(found, size + moved.size());
    for (int node : moved.keySet()) {
      if (box(node).intersects(area)) {
        found[size++] = node;
      }
    }
    return size == found.length ? found : Arrays.copyOf(found, size);
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public void paint(Painter painter, Rect visible, double zoom) {
    new GraphPainting(this, painter, visible, zoom).paint();
  }

  Arrangement arrangement() {
    return arrangement;
  }

  Placement placement() {
    return arrangement.placement;
  }

  List<CycleRegion> regions() {
    return regions;
  }

  Rect labelBox(int edge, Route route) {
    LayoutGraph sizes = placement().graph();
    return Rect.around(
        route.labelX(), route.labelY(), sizes.labelWidth(edge), sizes.labelHeight(edge));
  }

  /** The room that an edge's line and label take. */
  Rect extent(int edge) {
    Route route = route(edge);
    return route.spline().bounds().union(labelBox(edge, route));
  }

  private Rect measure() {
    Rect all = graph().nodeCount() == 0 ? new Rect(0, 0, 0, 0) : box(0);
    for (int node = 1; node < graph().nodeCount(); node++) {
      all = all.union(box(node));
    }
    boolean few = graph().edgeCount() <= EdgePicker.MOST_SCANNED;
    for (int edge = 0; few && edge < graph().edgeCount(); edge++) {
      all = all.union(extent(edge));
    }
    for (CycleRegion region : regions) {
      all = all.union(region.area().grown(-MARGIN / 2));
    }
    return all.grown(few ? MARGIN : 6 * MARGIN);
  }
}
