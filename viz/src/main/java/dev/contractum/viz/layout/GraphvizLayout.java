package dev.contractum.viz.layout;

import dev.contractum.model.source.Stopped;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Spline;
import guru.nidi.graphviz.engine.Format;
import guru.nidi.graphviz.engine.GraphvizCmdLineEngine;
import guru.nidi.graphviz.engine.GraphvizException;
import guru.nidi.graphviz.engine.Options;
import guru.nidi.graphviz.engine.Rasterizer;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Graphviz's {@code dot}. It is told sizes and numbers only, never a user's text, and answers in
 * its {@code plain} format: inches, with y growing upwards.
 */
final class GraphvizLayout {
  private static final int SECONDS = 120;
  private static final double POINTS_PER_INCH = 72;

  private GraphvizLayout() {}

  static Placement place(LayoutGraph graph, Direction direction) {
    return place(graph, direction, Objects.requireNonNullElse(System.getenv("PATH"), ""));
  }

  static Placement place(LayoutGraph graph, Direction direction, String searchPath) {
    LoopRoom room = new LoopRoom(graph, direction);
    String plain = run(describe(graph, direction, room), searchPath);
    double[] centreX = new double[graph.nodeCount()];
    double[] centreY = new double[graph.nodeCount()];
    Route[] routes = new Route[graph.edgeCount()];
    Rect[] boxes = new Rect[graph.nodeCount()];
    // A long line is continued after a backslash. Nodes come before edges.
    for (String line : plain.replace("\\\n", "").lines().toList()) {
      String[] words = line.split(" ", -1);
      if (words[0].equals("node")) {
        int node = Integer.parseInt(words[1]);
        centreX[node] = points(words[2]);
        centreY[node] =
            -points(words[3]) - (room.height(node) - graph.height(node)) / 2 + room.above(node);
        boxes[node] =
            Rect.around(centreX[node], centreY[node], graph.width(node), graph.height(node));
      } else if (words[0].equals("edge")) {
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
    StringBuilder dot = new StringBuilder("digraph {\n");
    dot.append(down ? "nodesep=0.5;\n" : "rankdir=LR; nodesep=0.8;\n");
    dot.append("ranksep=").append(graph.rankGap() / POINTS_PER_INCH).append(";\n");
    dot.append("node [shape=box,fixedsize=true,label=\"\"]; edge [arrowhead=none];\n");
    for (int node = 0; node < graph.nodeCount(); node++) {
      dot.append(node).append(" [width=").append(room.width(node) / POINTS_PER_INCH);
      dot.append(",height=").append(room.height(node) / POINTS_PER_INCH).append("];\n");
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (!graph.isLoop(edge)) {
        dot.append(graph.from(edge)).append(" -> ").append(graph.to(edge));
        // An edge's colour carries its number through dot, which reorders edges.
        dot.append(String.format(" [color=\"#%06x\"%s];\n", edge, blankLabel(graph, edge)));
      }
    }
    return dot.append("}\n").toString();
  }

  private static String blankLabel(LayoutGraph graph, int edge) {
    if (graph.labelWidth(edge) == 0) {
      return "";
    }
    return String.format(
        Locale.ROOT,
        ",label=<<TABLE BORDER=\"0\" CELLPADDING=\"0\" CELLSPACING=\"0\" FIXEDSIZE=\"TRUE\""
            + " WIDTH=\"%.0f\" HEIGHT=\"%.0f\"><TR><TD></TD></TR></TABLE>>",
        graph.labelWidth(edge),
        graph.labelHeight(edge));
  }

  private static String run(String dot, String searchPath) {
    GraphvizCmdLineEngine engine =
        new GraphvizCmdLineEngine().searchPath(searchPath).timeout(SECONDS, TimeUnit.SECONDS);
    engine.init(
        ready -> {},
        missing -> {
          throw new LayoutException(
              "the Graphviz layout needs the program dot, which is not on the PATH.\n"
                  + "  Install it (apt install graphviz, brew install graphviz or winget install"
                  + " graphviz), or use the Tidy layout.");
        });
    try {
      return engine.execute(dot, Options.create().format(Format.PLAIN), Rasterizer.NONE).asString();
    } catch (GraphvizException | IOException e) {
      Stopped.check();
      if (e.getCause() instanceof InterruptedException) {
        Thread.currentThread().interrupt();
        throw new Stopped();
      }
      throw new LayoutException(
          "dot failed, or took over " + SECONDS + " seconds; use the Fast layout", e);
    }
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
