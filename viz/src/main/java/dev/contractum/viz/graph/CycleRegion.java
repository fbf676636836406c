package dev.contractum.viz.graph;

import dev.contractum.model.graph.Cycles;
import dev.contractum.model.graph.Graph;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Spline;
import dev.contractum.viz.scene.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ground under a cycle.
 *
 * @param area holds the cycle's boxes and title
 * @param whole whether all of the area is tinted; if it holds other nodes too, only a band round
 *     the cycle's own boxes and edges is
 */
record CycleRegion(Rect area, boolean whole, Text title) {
  static final double PADDING = 9;

  private static final double TITLE_HEIGHT = 20;
  private static final double TITLE_SIZE = 11;
  private static final double TITLE_INSET = 10;

  /** Looking for strangers takes a scan of the graph, so only this many cycles get one. */
  private static final int MOST_SCANS = 60;

  private static final int MOST_DODGED_EDGES = 30;

  static List<CycleRegion> all(GraphScene scene) {
    Cycles cycles = scene.graph().cycles();
    List<CycleRegion> regions = new ArrayList<>();
    int scans = 0;
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      int[] members = cycles.members(cycle);
      Rect area = body(scene, members);
      boolean whole =
          members.length == 1
              || (scans++ < MOST_SCANS
                  && scene.nodesIn(area.grown(TITLE_HEIGHT / 2)).length == members.length);
      Rect titled = whole ? area : scene.box(members[0]).grown(PADDING);
      Text title = title(scene, members, titled, cycle < MOST_SCANS);
      regions.add(new CycleRegion(area.union(title.bounds().grown(6)), whole, title));
    }
    return regions;
  }

  private static Rect body(GraphScene scene, int[] members) {
    Graph graph = scene.graph();
    Rect area = scene.box(members[0]);
    for (int node : members) {
      area = area.union(scene.box(node));
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        if (graph.cycles().join(node, graph.target(edge))) {
          area = area.union(scene.extent(edge));
        }
      }
    }
    return area.grown(PADDING);
  }

  /** The title, at the first corner of an area where it fits and no edge runs through it. */
  private static Text title(GraphScene scene, int[] members, Rect area, boolean dodge) {
    List<Spline> lines =
        IntStream.of(members)
            .flatMap(scene.graph()::edgesAt)
            .limit(dodge ? MOST_DODGED_EDGES : 0)
            .mapToObj(edge -> scene.route(edge).spline())
            .toList();
    double above = area.y() - TITLE_HEIGHT / 2 + 4;
    double left = area.x() + TITLE_INSET;
    String brief = "↻ " + members.length;
    for (String words : List.of("↻ cycle of " + members.length, brief)) {
      double right = area.right() - TITLE_INSET - Face.SANS_BOLD.width(words, TITLE_SIZE);
      for (int corner = 0; corner < 4 && right >= left; corner++) {
        double y = corner < 2 ? above : area.bottom() + TITLE_HEIGHT / 2 - 6;
        Text title = text(corner % 2 == 0 ? left : right, y, words);
        if (lines.stream().noneMatch(line -> crosses(line, title.bounds().grown(4)))) {
          return title;
        }
      }
    }
    return text(left, above, brief);
  }

  private static Text text(double x, double middle, String words) {
    return Text.from(x, middle, words, Face.SANS_BOLD, TITLE_SIZE, Ink.PURPLE);
  }

  private static boolean crosses(Spline line, Rect area) {
    int samples = 16 * line.pointCount();
    return line.bounds().intersects(area)
        && IntStream.rangeClosed(0, samples)
            .mapToDouble(i -> i / (double) samples)
            .anyMatch(t -> area.contains(line.xAt(t), line.yAt(t)));
  }
}
