package dev.contractum.viz.layout;

import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Spline;
import guru.nidi.graphviz.attribute.Arrow;
import guru.nidi.graphviz.attribute.Color;
import guru.nidi.graphviz.attribute.Label;
import guru.nidi.graphviz.attribute.Shape;
import guru.nidi.graphviz.attribute.Size;
import guru.nidi.graphviz.model.Factory;
import guru.nidi.graphviz.model.Link;
import guru.nidi.graphviz.model.MutableGraph;
import guru.nidi.graphviz.model.MutableNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Graphviz's {@code dot}. It is told sizes and numbers only, never a user's text, and answers in
 * its {@code plain} format: inches, with y growing upwards.
 */
final class GraphvizLayout {
  private static final double POINTS_PER_INCH = 72;

  /** Coordinates have five digits, so from here on they are whole inches, and boxes may overlap. */
  private static final double LONGEST_SIDE = 10_000 * POINTS_PER_INCH;

  private static final String UNREADABLE = "gave no whole layout";

  private GraphvizLayout() {}

  static Placement place(LayoutGraph graph, Direction direction, DotProgram dot) {
    LoopRoom room = new LoopRoom(graph, direction);
    String plain = dot.plain(describe(graph, direction, room));
    try {
      return read(plain, graph, direction, room);
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw DotProgram.failure(UNREADABLE);
    }
  }

  private static Placement read(
      String plain, LayoutGraph graph, Direction direction, LoopRoom room) {
    double[] centreX = new double[graph.nodeCount()];
    double[] centreY = new double[graph.nodeCount()];
    Route[] routes = new Route[graph.edgeCount()];
    Rect[] boxes = new Rect[graph.nodeCount()];
    // A long line is continued after a backslash.
    List<String[]> lines =
        plain.replaceAll("\\\\\\R", "").lines().map(line -> line.split(" ", -1)).toList();
    for (String[] words : lines) {
      if (words[0].equals("graph")
          && Math.max(points(words[2]), points(words[3])) >= LONGEST_SIDE) {
        throw DotProgram.failure("cannot place so large a picture exactly");
      } else if (words[0].equals("node")) {
        int node = Integer.parseInt(words[1]);
        centreX[node] = points(words[2]);
        centreY[node] =
            -points(words[3]) - (room.height(node) - graph.height(node)) / 2 + room.above(node);
        boxes[node] =
            Rect.around(centreX[node], centreY[node], graph.width(node), graph.height(node));
      }
    }
    if (Arrays.asList(boxes).contains(null) || !plain.stripTrailing().endsWith("stop")) {
      throw DotProgram.failure(UNREADABLE);
    }
    for (String[] words : lines) {
      if (words[0].equals("edge")) {
        int edge = Integer.parseInt(words[words.length - 1].replaceAll("[#\"]", ""), 16);
        Rect from = boxes[graph.from(edge)];
        routes[edge] = route(words, graph.labelWidth(edge) > 0, from, boxes[graph.to(edge)]);
      }
    }
    for (int edge = 0; edge < routes.length; edge++) {
      Rect from = boxes[graph.from(edge)];
      if (graph.isLoop(edge)) {
        routes[edge] = room.route(edge, from);
      } else if (routes[edge] == null) {
        routes[edge] =
            Routes.direct(from, boxes[graph.to(edge)], direction, graph.labelWidth(edge));
      }
    }
    return new Placement(Layout.GRAPHVIZ, graph, direction, centreX, centreY, List.of(routes));
  }

  private static String describe(LayoutGraph graph, Direction direction, LoopRoom room) {
    boolean down = direction == Direction.TOP_DOWN;
    MutableGraph dot = Factory.mutGraph().setDirected(true);
    dot.graphAttrs().add("rankdir", down ? "TB" : "LR");
    dot.graphAttrs().add("nodesep", down ? 0.5 : 0.8);
    dot.graphAttrs().add("ranksep", graph.rankGap() / POINTS_PER_INCH);
    dot.nodeAttrs().add(Shape.BOX, Size.mode(Size.Mode.FIXED), Label.of(""));
    dot.linkAttrs().add(Arrow.NONE);
    MutableNode[] nodes = new MutableNode[graph.nodeCount()];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] =
          Factory.mutNode(Integer.toString(node))
              .add("width", room.width(node) / POINTS_PER_INCH)
              .add("height", room.height(node) / POINTS_PER_INCH);
      dot.add(nodes[node]);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (!graph.isLoop(edge)) {
        // An edge's colour carries its number through dot, which reorders edges. Its target is
        // given by name, since the library would follow a linked node by recursion.
        Link link = Link.to(Factory.node(Integer.toString(graph.to(edge)))).with(Color.rgb(edge));
        nodes[graph.from(edge)].addLink(
            graph.labelWidth(edge) == 0 ? link : link.with(blankLabel(graph, edge)));
      }
    }
    return dot.toString();
  }

  private static Label blankLabel(LayoutGraph graph, int edge) {
    return Label.html(
        String.format(
            Locale.ROOT,
            "<TABLE BORDER=\"0\" CELLPADDING=\"0\" CELLSPACING=\"0\" FIXEDSIZE=\"TRUE\""
                + " WIDTH=\"%.0f\" HEIGHT=\"%.0f\"><TR><TD></TD></TR></TABLE>",
            graph.labelWidth(edge),
            graph.labelHeight(edge)));
  }

  /** Reads {@code edge tail head n x1 y1 … xn yn [label x y] style colour}. */
  private static Route route(String[] words, boolean labelled, Rect from, Rect to) {
    double[] points = new double[2 * Integer.parseInt(words[3])];
    for (int i = 0; i < points.length; i++) {
      points[i] = points(words[4 + i]) * (i % 2 == 0 ? 1 : -1);
    }
    touch(points, 0, from);
    touch(points, points.length - 2, to);
    Spline spline = new Spline(points);
    int last = words.length - 1;
    return labelled
        ? new Route(spline, points(words[last - 3]), -points(words[last - 2]))
        : new Route(spline, spline.xAt(0.5), spline.yAt(0.5));
  }

  /** An edge ends on the room kept for a loop; this brings it to the box itself. */
  private static void touch(double[] points, int at, Rect box) {
    points[at] = Math.max(box.x(), Math.min(box.right(), points[at]));
    points[at + 1] = Math.max(box.y(), Math.min(box.bottom(), points[at + 1]));
  }

  private static double points(String inches) {
    return Double.parseDouble(inches) * POINTS_PER_INCH;
  }
}
