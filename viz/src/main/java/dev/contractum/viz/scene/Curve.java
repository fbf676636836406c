package dev.contractum.viz.scene;

import java.util.List;

/** A stroked spline. */
public record Curve(Spline spline, Stroke stroke) implements Shape {
  /** The line and the head of an arrow whose tip is the spline's end. */
  public static List<Shape> arrow(Spline spline, Stroke stroke) {
    int tip = spline.pointCount() - 1;
    double x = spline.x(tip);
    double y = spline.y(tip);
    int before = tip - 1;
    while (before > 0 && Math.hypot(x - spline.x(before), y - spline.y(before)) < 0.01) {
      before--;
    }
    double angle = Math.atan2(y - spline.y(before), x - spline.x(before));
    double length = 7.5 + stroke.width();
    double dx = Math.cos(angle) * length;
    double dy = Math.sin(angle) * length;
    double half = 0.45;
    Polygon head =
        new Polygon(
            stroke.ink(),
            x,
            y,
            x - dx - dy * half,
            y - dy + dx * half,
            x - dx + dy * half,
            y - dy - dx * half);
    // The line stops inside the head, or its cap would blunt the tip.
    return List.of(new Curve(spline.withEndMoved(-0.8 * dx, -0.8 * dy), stroke), head);
  }

  @Override
  public Rect bounds() {
    return spline.bounds().grown(stroke.width() / 2);
  }

  @Override
  public void paint(Painter painter) {
    painter.curve(this);
  }
}
