package dev.contractum.viz.scene;

/** An upright rectangle in scene units, with y growing downwards. */
public record Rect(double x, double y, double width, double height) {
  /** The rectangle of the given size about a centre. */
  public static Rect around(double centreX, double centreY, double width, double height) {
    return new Rect(centreX - width / 2, centreY - height / 2, width, height);
  }

  /** The smallest rectangle that holds the points {@code x0, y0, x1, y1, …}. */
  public static Rect holding(double... points) {
    double left = points[0];
    double right = left;
    double top = points[1];
    double bottom = top;
    for (int i = 2; i < points.length; i += 2) {
      left = Math.min(left, points[i]);
      right = Math.max(right, points[i]);
      top = Math.min(top, points[i + 1]);
      bottom = Math.max(bottom, points[i + 1]);
    }
    return new Rect(left, top, right - left, bottom - top);
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public double centreX() {
    return x + width / 2;
  }

  public double centreY() {
    return y + height / 2;
  }

  public boolean contains(double px, double py) {
    return px >= x && px <= right() && py >= y && py <= bottom();
  }

  public boolean intersects(Rect other) {
    return other.x <= right() && x <= other.right() && other.y <= bottom() && y <= other.bottom();
  }

  /** This rectangle with {@code margin} added on every side. */
  public Rect grown(double margin) {
    return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public Rect union(Rect other) {
    return holding(x, y, right(), bottom(), other.x, other.y, other.right(), other.bottom());
  }
}
