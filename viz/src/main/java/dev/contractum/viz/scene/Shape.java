package dev.contractum.viz.scene;

/** One of the four things that a {@link Painter} can draw. Shapes are immutable. */
public sealed interface Shape permits Box, Curve, Polygon, Text {
  /** A rectangle that holds everything that this shape paints. */
  Rect bounds();

  void paint(Painter painter);
}
