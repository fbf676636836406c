package dev.contractum.app.canvas;

import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import java.util.function.BiConsumer;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The whole scene in small, with a frame round what is seen. Pressing on it moves the view. */
final class Minimap extends Pane {
  static final double LONGEST_SIDE = 160;
  private static final double SHORTEST_SIDE = 44;
  private static final double LEAST_FRAME = 5;

  private final Canvas canvas = new Canvas();
  private final Region border = new Region();
  private final Region frame = new Region();
  private Camera camera = Camera.HOME;
  private @Nullable Scene painted;
  private @Nullable Palette paintedIn;

  Minimap(BiConsumer<Double, Double> centreOn) {
    border.getStyleClass().add("minimap-border");
    frame.getStyleClass().add("minimap-frame");
    border.setManaged(false);
    frame.setManaged(false);

    getChildren().addAll(canvas, frame, border);
    setId("minimap");
    setCursor(Cursor.HAND);
    addEventHandler(
        MouseEvent.ANY,
        event -> {
          if (event.isPrimaryButtonDown()) {
            centreOn.accept(
                camera.sceneX(Math.max(0, Math.min(getWidth(), event.getX()))),
                camera.sceneY(Math.max(0, Math.min(getHeight(), event.getY()))));
          }
        });
  }

  /** The picture is painted again only when it has changed, and not at each pan. */
  void show(Scene scene, Palette palette, Rect seen) {
    if (scene != painted || palette != paintedIn) {
      painted = scene;
      paintedIn = palette;
      Rect bounds = scene.bounds();
      shapeLike(bounds);
      camera =
          Camera.fitting(bounds, getWidth(), getHeight(), 0.2)
              .zoomed(0.94, getWidth() / 2, getHeight() / 2);
      CanvasPainter.paint(canvas, scene, camera, palette, Ink.SURFACE);
    }
    double left = clamp(camera.viewX(seen.x()), 0, getWidth() - LEAST_FRAME);
    double top = clamp(camera.viewY(seen.y()), 0, getHeight() - LEAST_FRAME);
    double right = clamp(camera.viewX(seen.right()), left + LEAST_FRAME, getWidth());
    double bottom = clamp(camera.viewY(seen.bottom()), top + LEAST_FRAME, getHeight());
    frame.resizeRelocate(left, top, right - left, bottom - top);
  }

  /** Takes the scene's proportions, so as to cover no more of the view than it must. */
  private void shapeLike(Rect bounds) {
    double scale = LONGEST_SIDE / Math.max(1, Math.max(bounds.width(), bounds.height()));
    canvas.setWidth(Math.ceil(Math.max(SHORTEST_SIDE, bounds.width() * scale)));
    canvas.setHeight(Math.ceil(Math.max(SHORTEST_SIDE, bounds.height() * scale)));
    border.resize(canvas.getWidth(), canvas.getHeight());
    resize(canvas.getWidth(), canvas.getHeight());
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
