package dev.contractum.viz.scene;

/**
 * A chain of cubic Bézier segments. Point 0 is the start; each segment adds two control points and
 * its end, so segment {@code s} runs from point {@code 3s} to point {@code 3s + 3}.
 */
public final class Spline {
  private static final int SAMPLES = 16;

  private final double[] points;

  /** Takes {@code x0, y0, x1, y1, …}. */
  public Spline(double... points) {
    if (points.length < 8 || points.length % 6 != 2) {
      throw new IllegalArgumentException("a spline has 3n + 1 points");
    }
    this.points = points.clone();
  }

  public static Spline line(double x0, double y0, double x1, double y1) {
    double dx = (x1 - x0) / 3;
    double dy = (y1 - y0) / 3;
    return new Spline(x0, y0, x0 + dx, y0 + dy, x1 - dx, y1 - dy, x1, y1);
  }

  public int pointCount() {
    return points.length / 2;
  }

  public double x(int point) {
    return points[2 * point];
  }

  public double y(int point) {
    return points[2 * point + 1];
  }

  /** The x at {@code t}, which runs from 0 to 1 with an equal share for each segment. */
  public double xAt(double t) {
    return at(t, 0);
  }

  public double yAt(double t) {
    return at(t, 1);
  }

  public Rect bounds() {
    return Rect.holding(points);
  }

  /** The mirror image in the line x = y. */
  public Spline transposed() {
    double[] swapped = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      swapped[i] = points[i ^ 1];
    }
    return new Spline(swapped);
  }

  /** This spline with its end and last control point moved by the same amount. */
  Spline withEndMoved(double dx, double dy) {
    double[] moved = points.clone();
    for (int i = moved.length - 4; i < moved.length; i += 2) {
      moved[i] += dx;
      moved[i + 1] += dy;
    }
    return new Spline(moved);
  }

  /** Close to the least distance from a point to this spline. */
  public double distanceTo(double px, double py) {
    int steps = SAMPLES * (pointCount() / 3);
    double least = Double.MAX_VALUE;
    double x0 = x(0);
    double y0 = y(0);
    for (int step = 1; step <= steps; step++) {
      double dx = xAt(step / (double) steps) - x0;
      double dy = yAt(step / (double) steps) - y0;
      double along = ((px - x0) * dx + (py - y0) * dy) / Math.max(dx * dx + dy * dy, 1e-9);
      along = Math.max(0, Math.min(1, along));
      least = Math.min(least, Math.hypot(x0 + along * dx - px, y0 + along * dy - py));
      x0 += dx;
      y0 += dy;
    }
    return least;
  }

  private double at(double t, int axis) {
    int segments = pointCount() / 3;
    int segment = Math.min((int) (t * segments), segments - 1);
    double u = t * segments - segment;
    double v = 1 - u;
    int i = 6 * segment + axis;
    return v * v * v * points[i]
        + 3 * v * v * u * points[i + 2]
        + 3 * v * u * u * points[i + 4]
        + u * u * u * points[i + 6];
  }
}
