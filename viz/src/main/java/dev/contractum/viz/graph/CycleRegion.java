package dev.contractum.viz.graph;

import dev.contractum.model.graph.Cycles;
import dev.contractum.model.graph.Graph;
import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * The ground under a cycle.
 *
 * @param area holds the cycle's boxes and title
 * @param whole whether all of the area is tinted; if it holds other nodes too, only a band round
 *     the cycle's own boxes and edges is
 */
record CycleRegion(int size, int first, Rect area, boolean whole) {
  static final double PADDING = 9;

  private static final double TITLE_HEIGHT = 20;
  private static final double TITLE_SIZE = 11;

  /** Looking for strangers takes a scan of the graph, so only this many cycles get one. */
  private static final int MOST_SCANS = 60;

  static List<CycleRegion> all(GraphScene scene) {
    Graph graph = scene.graph();
    Cycles cycles = graph.cycles();
    List<CycleRegion> regions = new ArrayList<>();
    int scans = 0;
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      int[] members = cycles.members(cycle);
      Rect area = scene.box(members[0]);
      for (int node : members) {
        area = area.union(scene.box(node));
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
          if (cycles.of(graph.target(edge)) == cycle) {
            area = area.union(scene.extent(edge));
          }
        }
      }
      area = area.grown(PADDING);
      area =
          new Rect(area.x(), area.y() - TITLE_HEIGHT, area.width(), area.height() + TITLE_HEIGHT);
      boolean whole =
          members.length == 1
              || (scans++ < MOST_SCANS && scene.nodesIn(area).length == members.length);
      regions.add(new CycleRegion(members.length, members[0], area, whole));
    }
    return regions;
  }

  void paintTitle(GraphScene scene, Painter painter) {
    Rect first = scene.box(this.first);
    double x = whole ? area.x() + 11 : first.x();
    double y = whole ? area.y() + 14 : first.y() - PADDING - 8;
    Text title = Text.from(x, y, "↻ cycle of " + size, Face.SANS_BOLD, TITLE_SIZE, Ink.PURPLE);
    if (title.width() + 16 > area.width()) {
      title = Text.from(x, y, "↻ " + size, Face.SANS_BOLD, TITLE_SIZE, Ink.PURPLE);
    }
    painter.box(Box.filled(title.bounds().grown(2), 4, Ink.PURPLE_WASH));
    painter.text(title);
  }
}
