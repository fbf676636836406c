package dev.contractum.viz.scene;

/** A picture that any {@link Painter} can draw. It paints no background. */
public interface Scene {
  /** Text smaller than this many pixels is unreadable, and scenes leave it out. */
  double LEAST_TEXT_PIXELS = 3.5;

  /** A rectangle that holds the whole picture. */
  Rect bounds();

  /**
   * Paints at least what meets {@code visible}, in as much detail as can be seen at {@code zoom}
   * pixels to the unit.
   */
  void paint(Painter painter, Rect visible, double zoom);

  /** Paints everything, in full detail. */
  default void paintAll(Painter painter) {
    paint(painter, bounds(), Double.POSITIVE_INFINITY);
  }
}
