package dev.contractum.viz.export;

import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Polygon;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Spline;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;

/** Shapes as Java2D outlines, from which both pixels and PDF are made. */
final class Outlines {
  private Outlines() {}

  static Path2D of(Box box) {
    Rect r = box.rect();
    double corner = 2 * box.cornerRadius();
    return new Path2D.Double(
        new RoundRectangle2D.Double(r.x(), r.y(), r.width(), r.height(), corner, corner));
  }

  static Path2D of(Spline s) {
    Path2D path = new Path2D.Double();
    path.moveTo(s.x(0), s.y(0));
    for (int i = 1; i < s.pointCount(); i += 3) {
      path.curveTo(s.x(i), s.y(i), s.x(i + 1), s.y(i + 1), s.x(i + 2), s.y(i + 2));
    }
    return path;
  }

  static Path2D of(Polygon polygon) {
    Path2D path = new Path2D.Double();
    path.moveTo(polygon.x(0), polygon.y(0));
    for (int i = 1; i < polygon.pointCount(); i++) {
      path.lineTo(polygon.x(i), polygon.y(i));
    }
    path.closePath();
    return path;
  }
}
