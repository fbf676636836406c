package dev.contractum.viz.scene;

/** A filled polygon, such as an arrow's head. */
public final class Polygon implements Shape {
  private final Ink fill;
  private final double[] points;

  /** Takes the corners as {@code x0, y0, x1, y1, …}. */
  public Polygon(Ink fill, double... points) {
    this.fill = fill;
    this.points = points.clone();
  }

  public Ink fill() {
    return fill;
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

  @Override
  public Rect bounds() {
    return Rect.holding(points);
  }

  @Override
  public void paint(Painter painter) {
    painter.polygon(this);
  }
}
