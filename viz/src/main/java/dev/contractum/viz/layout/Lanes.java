package dev.contractum.viz.layout;

import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Spline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bend points of a top-down layered layout into curves that pass through their labels and
 * meet each box at places of their own, in an order that adds no crossing.
 */
final class Lanes {
  record Point(double x, double y) {}

  /** Bends nearer than this to each other or to a box would only put a kink in the curve. */
  private static final double LEAST_STEP = 10;

  /** A bend this near the middle of a box only leads its edge out of the box's rank. */
  private static final double PLUMB = 3;

  private static final double WIDEST_PORT_GAP = 64;

  /**
   * An edge's way, from source to target.
   *
   * @param start the points that move with the port on the source: it, and any plumb below it
   * @param middle the bends that keep it clear of other ranks, and the label's centre
   */
  private record Lane(
      List<Point> start, List<Point> middle, List<Point> end, @Nullable Rect label) {
    Spline curve(List<Point> between) {
      List<Point> points = Stream.of(start, between, end).flatMap(List::stream).toList();
      return Routes.through(
          points.stream().mapToDouble(Point::x).toArray(),
          points.stream().mapToDouble(Point::y).toArray());
    }
  }

  /** One end of a lane, and the x that the lane heads for from there. */
  private record End(List<Point> points, double towards) {}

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
    Point first = new Point(source.centreX(), down ? source.bottom() : source.y());
    Point last = new Point(target.centreX(), down ? target.y() : target.bottom());
    List<Point> middle = new ArrayList<>();
    Point centre = label == null ? null : new Point(label.centreX(), label.centreY());
    if (centre != null) {
      middle.add(centre);
    }
    for (Point bend : bends) {
      double inside =
          Math.min(
              down ? bend.y() - first.y() : first.y() - bend.y(),
              down ? last.y() - bend.y() : bend.y() - last.y());
      boolean byLabel =
          label != null && Math.abs(bend.y() - label.centreY()) < label.height() / 2 + LEAST_STEP;
      if (inside >= LEAST_STEP
          && !byLabel
          && middle.stream().allMatch(point -> Math.abs(point.y() - bend.y()) >= LEAST_STEP)) {
        middle.add(bend);
      }
    }
    middle.sort(Comparator.comparingDouble(point -> down ? point.y() : -point.y()));
    List<Point> start = new ArrayList<>(List.of(first));
    List<Point> end = new ArrayList<>(List.of(last));
    if (!middle.isEmpty() && isPlumb(middle.get(0), first, centre)) {
      start.add(middle.remove(0));
    }
    if (!middle.isEmpty() && isPlumb(middle.get(middle.size() - 1), last, centre)) {
      end.add(0, middle.remove(middle.size() - 1));
    }
    Point next = middle.isEmpty() ? last : middle.get(0);
    Point before = middle.isEmpty() ? first : middle.get(middle.size() - 1);
    // A lane that stays within the width of its box can meet no neighbour of the box.
    if (source.contains(next.x(), source.centreY())) {
      start.retainAll(List.of(first));
    }
    if (target.contains(before.x(), target.centreY())) {
      end.retainAll(List.of(last));
    }
    lanes.add(new Lane(start, middle, end, label));
    endsOn(new Side(from, down)).add(new End(start, next.x()));
    endsOn(new Side(to, !down)).add(new End(end, before.x()));
  }

  /**
   * The routes, in the order added. An edge between neighbouring ranks is one plain sweep with its
   * label on it, unless that label would then meet another.
   */
  List<Route> routes() {
    ends.forEach((side, meeting) -> spread(boxes.get(side.node()), meeting));
    List<Route> planned = lanes.stream().map(Lanes::planned).toList();
    List<Route> routes = new ArrayList<>();
    for (int i = 0; i < lanes.size(); i++) {
      Rect label = lanes.get(i).label();
      boolean plain = label != null && lanes.get(i).middle().size() == 1;
      routes.add(plain && label != null ? swept(lanes.get(i), label.centreY()) : planned.get(i));
    }
    for (boolean changed = true; changed; ) {
      BitSet clashing =
          clashing(
              IntStream.range(0, lanes.size())
                  .mapToObj(i -> labelBox(i, routes.get(i)).grown(1))
                  .toList());
      changed = clashing.stream().anyMatch(i -> routes.get(i) != planned.get(i));
      clashing.stream().forEach(i -> routes.set(i, planned.get(i)));
    }
    return routes;
  }

  /** The rectangles that meet another, by a sweep from left to right. */
  private static BitSet clashing(List<Rect> rects) {
    List<Integer> order =
        IntStream.range(0, rects.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> rects.get(i).x()))
            .toList();
    BitSet clashing = new BitSet();
    for (int i = 0; i < order.size(); i++) {
      Rect rect = rects.get(order.get(i));
      for (int j = i + 1; j < order.size() && rects.get(order.get(j)).x() <= rect.right(); j++) {
        if (rect.intersects(rects.get(order.get(j)))) {
          clashing.set(order.get(i));
          clashing.set(order.get(j));
        }
      }
    }
    return clashing;
  }

  private static boolean isPlumb(Point bend, Point port, @Nullable Point labelCentre) {
    return bend != labelCentre && Math.abs(bend.x() - port.x()) < PLUMB;
  }

  private List<End> endsOn(Side side) {
    return ends.computeIfAbsent(side, unused -> new ArrayList<>());
  }

  private static void spread(Rect box, List<End> meeting) {
    meeting.sort(Comparator.comparingDouble(End::towards));
    double gap = Math.min(WIDEST_PORT_GAP, box.width() / (meeting.size() + 0.6));
    for (int i = 0; i < meeting.size(); i++) {
      double x = box.centreX() + gap * (i - (meeting.size() - 1) / 2.0);
      meeting.get(i).points().replaceAll(point -> new Point(x, point.y()));
    }
  }

  private static Route planned(Lane lane) {
    Spline spline = lane.curve(lane.middle());
    Rect label = lane.label();
    return label == null
        ? new Route(spline, spline.xAt(0.5), spline.yAt(0.5))
        : new Route(spline, label.centreX(), label.centreY());
  }

  private static Route swept(Lane lane, double labelY) {
    return Routes.labelledAt(lane.curve(List.of()), labelY);
  }

  private Rect labelBox(int lane, Route route) {
    Rect label = Objects.requireNonNullElse(lanes.get(lane).label(), new Rect(0, 0, 0, 0));
    return Rect.around(route.labelX(), route.labelY(), label.width(), label.height());
  }
}
