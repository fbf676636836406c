package dev.contractum.viz.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of an earlier Fast layout, in which a few new nodes can still find room. */
final class Rows {
  /** The centre of a free place. */
  record Spot(double across, double along) {}

  /** A row with this many nodes takes no more, which keeps every claim cheap. */
  private static final int FULL = 40;

  private record Stretch(double from, double to) {}

  private static final class Row {
    final List<Stretch> taken = new ArrayList<>();
    double depth;
  }

  /** By the position of the line on which a row's nodes are centred. */
  private final NavigableMap<Double, Row> rows = new TreeMap<>();

  private final double nodeGap;
  private final double leastRowGap;

  Rows(double nodeGap, double leastRowGap) {
    this.nodeGap = nodeGap;
    this.leastRowGap = leastRowGap;
  }

  void note(double along, double across, double breadth, double depth) {
    Row row = rows.computeIfAbsent(along, unused -> new Row());
    row.depth = Math.max(row.depth, depth);
    if (row.taken.size() < FULL) {
      row.taken.add(new Stretch(across - breadth / 2, across + breadth / 2));
    }
  }

  /**
   * Takes the free place nearest to {@code wanted} in the row after {@code parentAlong}, if any.
   */
  @Nullable Spot claim(double parentAlong, double wanted, double breadth, double depth) {
    Map.Entry<Double, Row> entry = rows.higherEntry(parentAlong);
    if (entry == null || entry.getValue().taken.size() >= FULL) {
      return null;
    }
    double along = entry.getKey();
    Row row = entry.getValue();
    if (depth > row.depth
        && !(clears(along, depth, rows.lowerEntry(along))
            && clears(along, depth, rows.higherEntry(along)))) {
      return null;
    }
    double reach = breadth / 2 + nodeGap;
    double best = isFree(row, wanted, reach) ? wanted : Double.POSITIVE_INFINITY;
    for (Stretch stretch : row.taken) {
      for (double beside : new double[] {stretch.to() + reach, stretch.from() - reach}) {
        if (Math.abs(beside - wanted) < Math.abs(best - wanted) && isFree(row, beside, reach)) {
          best = beside;
        }
      }
    }
    note(along, best, breadth, depth);
    return new Spot(best, along);
  }

  /** The last row may not grow deeper either: new rows follow it. */
  private boolean clears(double along, double depth, Map.@Nullable Entry<Double, Row> neighbour) {
    return neighbour != null
        && Math.abs(neighbour.getKey() - along) - (depth + neighbour.getValue().depth) / 2
            >= leastRowGap;
  }

  private static boolean isFree(Row row, double centre, double reach) {
    double slack = 0.01;
    return row.taken.stream()
        .noneMatch(s -> s.from() + slack < centre + reach && centre - reach < s.to() - slack);
  }
}
