package dev.contractum.viz.scene;

/** A rectangle with round corners: a node, a pill, a highlight or a region. */
public record Box(Rect rect, double radius, Ink fill, Stroke stroke) implements Shape {
  /** A box without an outline. */
  public static Box filled(Rect rect, double radius, Ink fill) {
    return new Box(rect, radius, fill, Stroke.NONE);
  }

  /** The radius, cut down to what fits: a larger one makes a pill. */
  public double cornerRadius() {
    return Math.min(radius, Math.min(rect.width(), rect.height()) / 2);
  }

  @Override
  public Rect bounds() {
    return rect.grown(stroke.width() / 2);
  }

  @Override
  public void paint(Painter painter) {
    painter.box(this);
  }
}
