package dev.contractum.viz.graph;

import dev.contractum.model.graph.Graph;
import dev.contractum.viz.layout.Layout;
import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Curve;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.scene.Spline;
import dev.contractum.viz.scene.Stroke;
import dev.contractum.viz.scene.Text;
import java.util.List;
import java.util.stream.IntStream;

/** One painting of a {@link GraphScene}: what is in view, in the detail that its zoom can show. */
final class GraphPainting {
  private static final double RADIUS = 7;
  private static final double CAPTION_SIZE = 11;

  /** Captions stand out of their boxes by less than this. */
  private static final double OVERHANG = 30;

  /** With more boxes than this in view, or below this zoom, they are specks. */
  private static final int MOST_BOXES = 2500;

  private static final double LEAST_BOX_ZOOM = 0.06;

  private final GraphScene scene;
  private final Graph graph;
  private final Emphasis emphasis;
  private final Painter painter;
  private final Rect visible;
  private final double zoom;
  private final boolean readable;

  GraphPainting(GraphScene scene, Painter painter, Rect visible, double zoom) {
    this.scene = scene;
    this.graph = scene.graph();
    this.emphasis = scene.emphasis();
    this.painter = painter;
    this.visible = visible;
    this.zoom = zoom;
    readable = NodeTexts.FONT_SIZE * zoom >= Scene.LEAST_TEXT_PIXELS;
  }

  void paint() {
    boolean everything = zoom == Double.POSITIVE_INFINITY;
    int[] nodes = scene.nodesIn(visible.grown(OVERHANG));
    int[] edges =
        everything
            ? IntStream.range(0, graph.edgeCount()).toArray()
            : new EdgePicker(scene).toDraw(visible, nodes);
    boolean specks = !everything && (nodes.length > MOST_BOXES || zoom < LEAST_BOX_ZOOM);
    List<CycleRegion> regions =
        specks
            ? List.of()
            : scene.regions().stream().filter(region -> region.area().intersects(visible)).toList();
    if (!regions.isEmpty()) {
      paintGround(regions, nodes, edges);
    }
    if (readable) {
      regions.forEach(region -> painter.text(region.title()));
    }
    // Selected edges come last, and whether or not there are too many others to draw.
    int[] ordered =
        IntStream.concat(
                IntStream.of(edges).filter(edge -> !emphasis.edges().contains(edge)),
                emphasis.edges().stream()
                    .mapToInt(Integer::intValue)
                    .filter(e -> e < graph.edgeCount() && scene.extent(e).intersects(visible)))
            .toArray();
    for (int edge : ordered) {
      paintLine(edge);
    }
    if (readable) {
      IntStream.of(ordered).forEach(this::paintLabel);
    }
    if (specks) {
      new Specks(scene, visible, zoom).paint(painter, nodes);
    } else {
      IntStream.of(nodes).forEach(this::paintNode);
    }
  }

  private void paintGround(List<CycleRegion> regions, int[] nodes, int[] edges) {
    for (CycleRegion region : regions) {
      if (region.whole()) {
        painter.box(Box.filled(region.area(), 14, Ink.PURPLE_WASH));
      }
    }
    for (int node : nodes) {
      if (isBanded(node)) {
        painter.box(Box.filled(scene.box(node).grown(CycleRegion.PADDING), 14, Ink.PURPLE_WASH));
      }
    }
    for (int edge : edges) {
      if (isOnCycle(edge) && isBanded(graph.target(edge))) {
        Stroke band = Stroke.solid(Ink.PURPLE_WASH, 2 * CycleRegion.PADDING);
        painter.curve(new Curve(scene.route(edge).spline(), band));
      }
    }
  }

  private boolean isBanded(int node) {
    int cycle = graph.cycles().of(node);
    return cycle >= 0 && !scene.regions().get(cycle).whole();
  }

  private boolean isOnCycle(int edge) {
    return graph.cycles().join(scene.placement().graph().from(edge), graph.target(edge));
  }

  private Ink ink(int edge) {
    if (emphasis.edges().contains(edge)) {
      return Ink.BLUE;
    }
    for (String name : graph.label(edge).names()) {
      Ink given = emphasis.ruleInks().get(name);
      if (given != null) {
        return given;
      }
    }
    return isOnCycle(edge) ? Ink.PURPLE : Ink.MUTED;
  }

  private void paintLine(int edge) {
    Ink ink = ink(edge);
    Spline spline = scene.route(edge).spline();
    double width = emphasis.edges().contains(edge) ? 2.2 : ink == Ink.MUTED ? 1.2 : 1.6;
    if (readable) {
      Curve.arrow(spline, Stroke.solid(ink, width)).forEach(shape -> shape.paint(painter));
    } else {
      Ink far = ink == Ink.MUTED ? Ink.FAINT : ink;
      painter.curve(new Curve(spline, Stroke.solid(far, width * 0.4 / zoom)));
    }
  }

  private void paintLabel(int edge) {
    Rect box = scene.labelBox(edge, scene.route(edge));
    if (box.width() > 0 && box.intersects(visible)) {
      boolean tinted =
          isOnCycle(edge) || scene.regions().stream().limit(100).anyMatch(r -> covers(r, box));
      // Graphviz sets a label beside its line; the others set it on the line.
      if (scene.layout() != Layout.GRAPHVIZ) {
        painter.box(Box.filled(box, 4, tinted ? Ink.PURPLE_WASH : Ink.BACKGROUND));
      }
      String text = scene.arrangement().label(edge);
      painter.text(
          Text.centred(
              box.centreX(), box.centreY(), text, Face.SANS, Arrangement.LABEL_SIZE, ink(edge)));
    }
  }

  private static boolean covers(CycleRegion region, Rect box) {
    return region.whole() && region.area().contains(box.centreX(), box.centreY());
  }

  private void paintNode(int node) {
    NodeLook look = NodeLook.of(graph, emphasis, node);
    Rect box = scene.box(node);
    if (!readable) {
      Stroke outline = Stroke.solid(look.stroke().ink(), look.stroke().width() * 0.7 / zoom);
      painter.box(
          new Box(box, 0, look.fill() == Ink.BACKGROUND ? Ink.SURFACE : look.fill(), outline));
      return;
    }
    painter.box(new Box(box, RADIUS, look.fill(), look.stroke()));
    scene.arrangement().texts.paint(painter, node, box, emphasis.marks());
    if (!look.caption().isEmpty()) {
      double y = box.bottom() + 12;
      painter.text(
          Text.centred(
              box.centreX(), y, look.caption(), Face.SANS_BOLD, CAPTION_SIZE, look.captionInk()));
    }
  }
}
