package dev.contractum.viz.stream;

import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Spline;
import java.util.Collection;
import java.util.List;

/**
 * The course of an arrow to a shared input, relative to its two ends so that it can follow them.
 *
 * @param outX the first control point, from the start
 * @param endX where the arrow ends, from the middle of the input's box, in that box's width
 * @param inX the second control point, from the end
 */
record Bend(double outX, double outY, double endX, double endY, double inX, double inY) {
  private static final double CLEARANCE = 4;

  /** The detour that is worth it to keep one of the sampled points out of a box. */
  private static final double HIT_LENGTH = 90;

  private static final int SAMPLES = 40;

  /** Of a fixed set of courses, the short one that passes behind the fewest boxes. */
  static Bend choose(double x, double y, Item input, Collection<Item> items) {
    Rect to = input.box();
    Rect region = to.union(new Rect(x, y, 0, 0)).grown(160);
    List<Rect> obstacles =
        items.stream()
            .map(item -> item == input ? to.grown(-2) : item.footprint().grown(CLEARANCE))
            .filter(region::intersects)
            .toList();
    double side = x >= to.centreX() ? 1 : -1;
    double far = Math.abs(x - to.centreX()) / 2;
    double[][] arrivals = {
      {0.3, -0.5, 20, -22},
      {0.3, -0.5, far, -22},
      {0.3, -0.5, 10, -70},
      {0.5, 0, 40, 0},
      {0.5, 0, 110, 0},
      {0.5, 0, 50, -45},
      {0.5, 0, 50, 45},
      {0.3, 0.5, 20, 22},
      {0.3, 0.5, far, 22},
      {0.3, 0.5, 30, 80}
    };
    Bend best = new Bend(0, 22, 0, -0.5, 0, -22);
    double least = Double.MAX_VALUE;
    for (double[] arrival : arrivals) {
      if (arrival[1] == 0 && side < 0) {
        // The input's label stands on its left.
        continue;
      }
      for (double outX : new double[] {0, -side * far, -side * 50, side * 50, side * 120}) {
        for (double outY : new double[] {22, 50, 100}) {
          Bend bend =
              new Bend(outX, outY, side * arrival[0], arrival[1], side * arrival[2], arrival[3]);
          double price = price(bend.spline(x, y, to), obstacles, least);
          if (price < least) {
            least = price;
            best = bend;
          }
        }
      }
    }
    return best;
  }

  private static double price(Spline spline, List<Rect> obstacles, double enough) {
    double price = 0;
    double lastX = spline.x(0);
    double lastY = spline.y(0);
    for (int i = 1; i <= SAMPLES && price < enough; i++) {
      double x = spline.xAt(i / (double) SAMPLES);
      double y = spline.yAt(i / (double) SAMPLES);
      price += Math.hypot(x - lastX, y - lastY);
      if (Math.hypot(x - spline.x(0), y - spline.y(0)) > 2 * CLEARANCE) {
        for (Rect obstacle : obstacles) {
          price += obstacle.contains(x, y) ? HIT_LENGTH : 0;
        }
      }
      lastX = x;
      lastY = y;
    }
    return price;
  }

  Spline spline(double x, double y, Rect to) {
    double tipX = to.centreX() + endX * to.width();
    double tipY = to.centreY() + endY * to.height();
    return new Spline(x, y, x + outX, y + outY, tipX + inX, tipY + inY, tipX, tipY);
  }

  Bend towards(Bend other, double share) {
    return new Bend(
        Transition.mix(outX, other.outX, share),
        Transition.mix(outY, other.outY, share),
        Transition.mix(endX, other.endX, share),
        Transition.mix(endY, other.endY, share),
        Transition.mix(inX, other.inX, share),
        Transition.mix(inY, other.inY, share));
  }
}
