package dev.contractum.app.canvas;

import org.jspecify.annotations.Nullable;

/** What the mouse means to the owner of a {@link SceneCanvas}. Points are in scene units. */
public interface Pointer {
  /** Leaves the mouse to pan and zoom. */
  Pointer NONE = new Pointer() {};

  /** Something that is being dragged. */
  interface Grip {
    void moveBy(double dx, double dy);
  }

  /** {@code count} is 2 for a double click. */
  default void click(double x, double y, int count) {}

  /** What a drag from here moves; null to pan. */
  default @Nullable Grip grab(double x, double y) {
    return null;
  }

  /** Whether a click here would do something, which the cursor shows. */
  default boolean isActive(double x, double y) {
    return false;
  }
}
