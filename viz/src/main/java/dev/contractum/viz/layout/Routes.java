package dev.contractum.viz.layout;

import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Spline;

/**
 * The curves of edges. They are worked out for a top-down picture; a left-right one is its mirror
 * image in the diagonal.
 */
final class Routes {
  /** How far a self-loop stands out from its box. */
  static final double LOOP_REACH = 34;

  static final double LOOP_HALF_WIDTH = 22;
  static final double LABEL_GAP = 6;

  private static final double LEAST_RUN = 14;
  private static final double BULGE = 56;

  /** About the room between one rank and the next. */
  private static final double USUAL_GAP = 90;

  private Routes() {}

  /** A route that looks at nothing but its two boxes. */
  static Route direct(Rect from, Rect to, Direction direction, double labelWidth) {
    return direction == Direction.TOP_DOWN
        ? downwards(from, to, USUAL_GAP)
        : downwards(transposed(from), transposed(to), USUAL_GAP + labelWidth).transposed();
  }

  static Route loopBelow(Rect box, double labelWidth) {
    double x = box.centreX() + LOOP_HALF_WIDTH + LABEL_GAP + labelWidth / 2;
    return new Route(loop(box), x, box.bottom() + 0.7 * LOOP_REACH);
  }

  static Route loopRight(Rect box, double labelWidth) {
    double x = box.right() + LOOP_REACH + LABEL_GAP + labelWidth / 2;
    return new Route(loop(transposed(box)).transposed(), x, box.centreY());
  }

  /**
   * A smooth curve through points whose y only rises or only falls. It leaves and arrives upright,
   * and between two points it stays between their x, so it keeps to the lane that it was given.
   */
  static Spline through(double[] xs, double[] ys) {
    int last = xs.length - 1;
    double[] slopes = new double[xs.length];
    for (int i = 1; i < last; i++) {
      double before = (xs[i] - xs[i - 1]) / (ys[i] - ys[i - 1]);
      double after = (xs[i + 1] - xs[i]) / (ys[i + 1] - ys[i]);
      if (before * after > 0 && Double.isFinite(before * after)) {
        double least = Math.min(Math.abs(before), Math.abs(after));
        slopes[i] = Math.copySign(Math.min(0.75 * Math.abs(before + after), 2 * least), before);
      }
    }
    double[] points = new double[6 * last + 2];
    points[0] = xs[0];
    points[1] = ys[0];
    for (int i = 0; i < last; i++) {
      double rise = ys[i + 1] - ys[i];
      double leave = rise * (slopes[i] == 0 ? 0.5 : 0.3);
      double arrive = rise * (slopes[i + 1] == 0 ? 0.5 : 0.3);
      int at = 6 * i + 2;
      points[at] = xs[i] + slopes[i] * leave;
      points[at + 1] = ys[i] + leave;
      points[at + 2] = xs[i + 1] - slopes[i + 1] * arrive;
      points[at + 3] = ys[i + 1] - arrive;
      points[at + 4] = xs[i + 1];
      points[at + 5] = ys[i + 1];
    }
    return new Spline(points);
  }

  /** A route whose label is where a spline that only rises or only falls meets a height. */
  static Route labelledAt(Spline spline, double y) {
    boolean down = spline.yAt(0) < spline.yAt(1);
    double t = 0.5;
    for (double step = 0.25; step > 0.0001; step /= 2) {
      t += (spline.yAt(t) < y) == down ? step : -step;
    }
    return new Route(spline, spline.xAt(t), y);
  }

  static Rect transposed(Rect rect) {
    return new Rect(rect.y(), rect.x(), rect.height(), rect.width());
  }

  private static Route downwards(Rect from, Rect to, double gap) {
    double x0 = port(from, to);
    double x1 = port(to, from);
    Spline spline;
    if (to.y() >= from.bottom() + LEAST_RUN) {
      double middle = (from.bottom() + to.y()) / 2;
      spline = new Spline(x0, from.bottom(), x0, middle, x1, middle, x1, to.y());
    } else if (to.bottom() + LEAST_RUN <= from.y()) {
      // Bowed, so that it does not lie on an edge that runs the other way.
      double third = (from.y() - to.bottom()) / 3;
      x0 = Math.min(x0 + LEAST_RUN, from.right() - 6);
      x1 = Math.min(x1 + LEAST_RUN, to.right() - 6);
      spline =
          new Spline(
              x0,
              from.y(),
              x0 + BULGE,
              from.y() - third,
              x1 + BULGE,
              to.bottom() + third,
              x1,
              to.bottom());
    } else if (x0 < x1) {
      double low = Math.max(from.bottom(), to.bottom()) + 0.7 * BULGE;
      spline = new Spline(x0, from.bottom(), x0, low, x1, low, x1, to.bottom());
    } else {
      double high = Math.min(from.y(), to.y()) - 0.7 * BULGE;
      spline = new Spline(x0, from.y(), x0, high, x1, high, x1, to.y());
    }
    double fall = spline.yAt(1) - spline.yAt(0);
    if (Math.abs(fall) > 2 * gap && (to.y() > from.bottom() || to.bottom() < from.y())) {
      // The middle of a long edge may well be behind a box; the gap next to its source is free.
      return labelledAt(spline, spline.yAt(0) + Math.copySign(0.3 * gap, fall));
    }
    return new Route(spline, spline.xAt(0.5), spline.yAt(0.5));
  }

  /** Where an edge meets a box: the further off its other end, the nearer the corner. */
  private static double port(Rect box, Rect other) {
    double away = other.centreX() - box.centreX();
    double reach = Math.max(0, box.width() / 2 - 8);
    return box.centreX() + reach * away / (Math.abs(away) + box.width() + 60);
  }

  private static Spline loop(Rect box) {
    double x = box.centreX();
    double y = box.bottom();
    double foot = Math.min(LOOP_HALF_WIDTH - 4, box.width() / 2 - 7);
    double wide = LOOP_HALF_WIDTH + 4;
    double far = y + LOOP_REACH;
    double bend = y + 0.6 * LOOP_REACH;
    return new Spline(
        x - foot, y, x - wide, bend, x - 14, far, x, far, x + 14, far, x + wide, bend, x + foot, y);
  }
}
