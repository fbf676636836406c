package dev.contractum.viz.graph;

import dev.contractum.model.graph.Cycles;
import dev.contractum.model.graph.Graph;
import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A graph from afar. Boxes are gathered on a grid of cells a few pixels wide, and each run of like
 * cells is one rectangle, so the painter's work is bounded by the view and not by the graph.
 */
final class Specks {
  private static final double CELL_PIXELS = 2;
  private static final int MOST_CELLS_A_SIDE = 2048;
  private static final int MOST_BEACONS = 400;

  private final GraphScene scene;
  private final Rect area;
  private final double cell;
  private final int columns;
  private final int rows;

  /** Each cell's ink, where a box meets it. Any colour shows over grey. */
  private final @Nullable Ink[] cells;

  Specks(GraphScene scene, Rect visible, double zoom) {
    this.scene = scene;
    double longest = Math.max(visible.width(), visible.height());
    cell = Math.max(CELL_PIXELS / zoom, longest / MOST_CELLS_A_SIDE);
    // The grid is fixed to the scene, or panning would make it shimmer.
    double left = Math.floor(visible.x() / cell) * cell;
    double top = Math.floor(visible.y() / cell) * cell;
    area = Rect.holding(left, top, visible.right(), visible.bottom());
    columns = (int) (area.width() / cell) + 1;
    rows = (int) (area.height() / cell) + 1;
    cells = new Ink[columns * rows];
  }

  void paint(Painter painter, int[] nodes) {
    Graph graph = scene.graph();
    Emphasis emphasis = scene.emphasis();
    Cycles cycles = graph.cycles();
    List<Box> beacons = new ArrayList<>();
    // Where several plain nodes share each cell, a sample of them fills the same cells.
    int passedOver = nodes.length / cells.length;
    int untilMarked = 0;
    for (int node : nodes) {
      Ink given = emphasis.nodeInk().apply(node);
      Ink ink = given != null ? given : NodeLook.ink(graph.kind(node));
      if (ink != Ink.BORDER && beacons.size() < MOST_BEACONS) {
        beacons.add(beacon(node, ink == Ink.MUTED ? Ink.TEXT : ink, 2.5));
      }
      if (ink != Ink.BORDER || --untilMarked < 0) {
        untilMarked = passedOver;
        mark(scene.box(node), ink == Ink.BORDER && cycles.of(node) >= 0 ? Ink.PURPLE : ink);
      }
    }
    for (int row = 0; row < rows; row++) {
      paintRow(painter, row);
    }
    beacons.forEach(painter::box);
    for (int node : emphasis.nodes()) {
      if (node < graph.nodeCount()) {
        painter.box(beacon(node, Ink.BLUE, 4));
      }
    }
  }

  /** A node that must not be lost among the others, at least some cells wide. */
  private Box beacon(int node, Ink ink, double leastCells) {
    Rect box = scene.box(node);
    double least = leastCells * cell;
    double width = Math.max(box.width(), least);
    double height = Math.max(box.height(), least);
    return Box.filled(Rect.around(box.centreX(), box.centreY(), width, height), 0, ink);
  }

  private void mark(Rect box, Ink ink) {
    int left = (int) ((box.x() - area.x()) / cell + 0.5);
    int top = (int) ((box.y() - area.y()) / cell + 0.5);
    int right = Math.max(left + 1, (int) ((box.right() - area.x()) / cell + 0.5));
    int bottom = Math.max(top + 1, (int) ((box.bottom() - area.y()) / cell + 0.5));
    for (int row = Math.max(0, top); row < Math.min(rows, bottom); row++) {
      for (int column = Math.max(0, left); column < Math.min(columns, right); column++) {
        int at = row * columns + column;
        cells[at] = cells[at] == null || ink != Ink.BORDER ? ink : cells[at];
      }
    }
  }

  private void paintRow(Painter painter, int row) {
    for (int column = 0, start = row * columns; column < columns; ) {
      Ink ink = cells[start + column];
      int from = column;
      while (column < columns && cells[start + column] == ink) {
        column++;
      }
      if (ink != null) {
        // The same run in the rows below joins this one.
        int to = row + 1;
        for (; to < rows && repeats(to, from, column, ink); to++) {
          Arrays.fill(cells, to * columns + from, to * columns + column, null);
        }
        double x = area.x() + from * cell;
        double y = area.y() + row * cell;
        painter.box(Box.filled(new Rect(x, y, (column - from) * cell, (to - row) * cell), 0, ink));
      }
    }
  }

  private boolean repeats(int row, int from, int to, Ink ink) {
    for (int column = from; column < to; column++) {
      if (cells[row * columns + column] != ink) {
        return false;
      }
    }
    return true;
  }
}
