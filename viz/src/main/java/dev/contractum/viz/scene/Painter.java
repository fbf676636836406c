package dev.contractum.viz.scene;

/**
 * Draws shapes, in scene units and back to front. The window's canvas and every exporter is one,
 * which is why a file looks like the screen. A painter holds its own {@link Palette} and transform,
 * and leaves out whatever is in {@link Ink#NONE}.
 */
public interface Painter {
  void box(Box box);

  void curve(Curve curve);

  void polygon(Polygon polygon);

  void text(Text text);

  /**
   * Makes the shapes that follow translucent, until a call with 1. Only the frames of an animation
   * use it, so a painter of still pictures need not.
   */
  default void opacity(double opacity) {}
}
