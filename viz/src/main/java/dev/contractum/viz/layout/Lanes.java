package dev.contractum.viz.layout;

import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Spline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bend points of a top-down layered layout into curves that pass through their labels and
 * meet each box at places of their own, in an order that adds no crossing.
 */
final class Lanes {
  record Point(double x, double y) {}

  /** Bends nearer than this to each other or to a box would only put a kink in the curve. */
  private static final double LEAST_STEP = 10;

  private static final double WIDEST_PORT_GAP = 64;

  /** A lane's points from source to target, both ends included. */
  private record Lane(List<Point> points, @Nullable Rect label) {}

  /** One end of a lane, and the point next to it. */
  private record End(Lane lane, int at, int neighbour) {
    double slant() {
      Point end = lane.points().get(at);
      Point next = lane.points().get(neighbour);
      return next.x() - end.x();
    }
  }

  private record Side(int node, boolean bottom) {}

  private final List<Rect> boxes;
  private final List<Lane> lanes = new ArrayList<>();
  private final Map<Side, List<End>> ends = new HashMap<>();

  Lanes(List<Rect> boxes) {
    this.boxes = boxes;
  }

  void add(int from, int to, List<Point> bends, @Nullable Rect label) {
    Rect source = boxes.get(from);
    Rect target = boxes.get(to);
    boolean down = source.centreY() < target.centreY();
    Point start = new Point(source.centreX(), down ? source.bottom() : source.y());
    Point finish = new Point(target.centreX(), down ? target.y() : target.bottom());
    List<Point> points = new ArrayList<>(List.of(start, finish));
    if (label != null) {
      points.add(new Point(label.centreX(), label.centreY()));
    }
    for (Point bend : bends) {
      boolean between = (bend.y() - start.y()) * (finish.y() - bend.y()) > 0;
      boolean byLabel =
          label != null && Math.abs(bend.y() - label.centreY()) < label.height() / 2 + LEAST_STEP;
      if (between
          && !byLabel
          && points.stream().allMatch(point -> Math.abs(point.y() - bend.y()) >= LEAST_STEP)) {
        points.add(bend);
      }
    }
    points.sort(Comparator.comparingDouble(point -> down ? point.y() : -point.y()));
    Lane lane = new Lane(points, label);
    lanes.add(lane);
    int last = points.size() - 1;
    endsOn(new Side(from, down)).add(new End(lane, 0, 1));
    endsOn(new Side(to, !down)).add(new End(lane, last, last - 1));
  }

  /** The routes, in the order added. */
  List<Route> routes() {
    ends.forEach((side, meeting) -> spread(boxes.get(side.node()), meeting));
    return lanes.stream().map(Lanes::route).toList();
  }

  private List<End> endsOn(Side side) {
    return ends.computeIfAbsent(side, unused -> new ArrayList<>());
  }

  private static void spread(Rect box, List<End> meeting) {
    meeting.sort(Comparator.comparingDouble(End::slant));
    double gap = Math.min(WIDEST_PORT_GAP, box.width() / (meeting.size() + 0.6));
    for (int i = 0; i < meeting.size(); i++) {
      End end = meeting.get(i);
      List<Point> points = end.lane().points();
      double offset = gap * (i - (meeting.size() - 1) / 2.0);
      if (offset * end.slant() > 0 && Math.abs(offset) > Math.abs(end.slant())) {
        // Never start further out than the lane, only to swing back in.
        offset = Math.copySign(Math.max(Math.abs(end.slant()), Math.abs(offset) - gap / 3), offset);
      }
      points.set(end.at(), new Point(box.centreX() + offset, points.get(end.at()).y()));
    }
  }

  private static Route route(Lane lane) {
    Spline spline =
        Routes.through(
            lane.points().stream().mapToDouble(Point::x).toArray(),
            lane.points().stream().mapToDouble(Point::y).toArray());
    Rect label = lane.label();
    return label == null
        ? new Route(spline, spline.xAt(0.5), spline.yAt(0.5))
        : new Route(spline, label.centreX(), label.centreY());
  }
}
