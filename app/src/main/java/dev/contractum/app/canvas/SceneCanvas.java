package dev.contractum.app.canvas;

import dev.contractum.app.session.Shortcut;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * Shows a scene. Dragging pans, the wheel zooms at the pointer, and a minimap appears while some of
 * the scene is out of view. It paints at most once a frame.
 */
public final class SceneCanvas extends Region {
  /** The keys that every canvas has. */
  public static final List<Shortcut> KEYS =
      List.of(
          new Shortcut("+  −", "Zoom"),
          new Shortcut("F", "Fit"),
          new Shortcut("1", "Actual size"),
          new Shortcut("Shift+arrows", "Pan"));

  private static final double FIT_ZOOM = 1.1;
  private static final double READABLE_ZOOM = 0.7;
  private static final double ZOOM_STEP = 1.25;
  private static final double WHEEL_NOTCH = 40;
  private static final double PAN_STEP = 80;
  private static final double MARGIN = 12;

  /** Where the camera belongs, worked out again whenever the scene or the size changes. */
  private interface Framing {
    Camera frame(Scene scene);
  }

  private final Canvas canvas = new Canvas();
  private final Minimap minimap = new Minimap(this::centreOn);
  private final ObservableValue<Boolean> dark;
  private @Nullable Scene picture;
  private Camera camera = Camera.HOME;
  private @Nullable Framing framing;
  private Pointer pointer = Pointer.NONE;
  private Pointer.@Nullable Grip grip;
  private Point2D dragged = Point2D.ZERO;
  private boolean stale;

  /** A canvas that keeps its scene fitted until the camera is moved. */
  public SceneCanvas(ObservableValue<Boolean> dark) {
    this.dark = dark;
    canvas.setManaged(false);
    minimap.setManaged(false);
    getChildren().addAll(canvas, minimap);
    setMinSize(0, 0);
    setFocusTraversable(true);
    dark.addListener((property, old, current) -> repaint());
    canvas.setOnMousePressed(this::press);
    canvas.setOnMouseDragged(this::drag);
    canvas.setOnMouseClicked(this::click);
    canvas.setOnMouseMoved(this::hover);
    canvas.setOnScroll(this::scroll);
    canvas.setOnZoom(e -> setCamera(camera.zoomed(e.getZoomFactor(), e.getX(), e.getY())));
    addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    fit();
  }

  /** Swaps the scene. The camera stays, unless {@link #fit} or {@link #frameAround} still holds. */
  public void show(@Nullable Scene scene) {
    picture = scene;
    repaint();
  }

  public @Nullable Scene picture() {
    return picture;
  }

  public void setPointer(Pointer meaning) {
    pointer = meaning;
  }

  public Camera camera() {
    return camera;
  }

  /** Puts the camera somewhere, where it stays. */
  public void setCamera(Camera moved) {
    framing = null;
    camera = moved;
    repaint();
  }

  /** Shows the whole scene, and each later one, until the camera is moved. */
  public void fit() {
    keep(scene -> fitting(scene.bounds()));
  }

  /** Shows this area, whatever the scene and the size, until the camera is moved. */
  public void fit(Rect area) {
    keep(scene -> fitting(area));
  }

  /** As {@link #fit}, but a scene too large to read is seen in part, from the area given for it. */
  public void frameAround(Function<Scene, Rect> focus) {
    keep(
        scene -> {
          Camera whole = fitting(scene.bounds());
          Rect area = focus.apply(scene);
          return whole.zoom() >= READABLE_ZOOM * 0.8
              ? whole
              : new Camera(0, 0, READABLE_ZOOM)
                  .centredOn(area.centreX(), area.centreY(), getWidth(), getHeight())
                  .within(scene.bounds(), getWidth(), getHeight());
        });
  }

  /** Brings an area into view, at a size that can be read. */
  public void reveal(Rect area) {
    if (camera.zoom() < READABLE_ZOOM * 0.6) {
      setCamera(
          new Camera(0, 0, 1).centredOn(area.centreX(), area.centreY(), getWidth(), getHeight()));
    } else if (!area.intersects(seen())) {
      centreOn(area.centreX(), area.centreY());
    } else if (!isSeen(area)) {
      setCamera(camera.revealing(area.grown(40), getWidth(), getHeight()));
    }
  }

  /** Whether the camera follows the scene, and has not been moved by hand. */
  public boolean isFraming() {
    return framing != null;
  }

  public void zoomBy(double factor) {
    setCamera(camera.zoomed(factor, getWidth() / 2, getHeight() / 2));
  }

  private void centreOn(double x, double y) {
    setCamera(camera.centredOn(x, y, getWidth(), getHeight()));
  }

  private Camera fitting(Rect area) {
    return Camera.fitting(area, getWidth(), getHeight(), FIT_ZOOM);
  }

  private void keep(Framing rule) {
    framing = rule;
    repaint();
  }

  private Rect seen() {
    return camera.visible(getWidth(), getHeight());
  }

  private boolean isSeen(Rect area) {
    Rect seen = seen().grown(MARGIN / camera.zoom());
    return seen.contains(area.x(), area.y()) && seen.contains(area.right(), area.bottom());
  }

  private void repaint() {
    stale = true;
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    if (!stale && canvas.getWidth() == getWidth() && canvas.getHeight() == getHeight()) {
      return;
    }
    stale = false;
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    Scene scene = picture;
    if (scene != null && framing != null) {
      camera = framing.frame(scene);
    }
    Palette palette = dark.getValue() ? Palette.DARK : Palette.LIGHT;
    CanvasPainter.paint(canvas, scene, camera, palette, Ink.BACKGROUND);
    minimap.setVisible(
        scene != null && !isSeen(scene.bounds()) && getWidth() > 2 * Minimap.LONGEST_SIDE);
    if (scene != null && minimap.isVisible()) {
      minimap.show(scene, palette, seen());
      minimap.relocate(
          Math.floor(getWidth() - minimap.getWidth() - MARGIN),
          Math.floor(getHeight() - minimap.getHeight() - MARGIN));
    }
  }

  private void press(MouseEvent event) {
    requestFocus();
    dragged = new Point2D(event.getX(), event.getY());
    grip =
        event.isPrimaryButtonDown()
            ? pointer.grab(camera.sceneX(event.getX()), camera.sceneY(event.getY()))
            : null;
  }

  private void drag(MouseEvent event) {
    if (event.isStillSincePress()) {
      return;
    }
    double dx = event.getX() - dragged.getX();
    double dy = event.getY() - dragged.getY();
    dragged = new Point2D(event.getX(), event.getY());
    if (grip == null) {
      setCamera(camera.panned(dx, dy));
    } else {
      framing = null;
      grip.moveBy(dx / camera.zoom(), dy / camera.zoom());
    }
  }

  private void click(MouseEvent event) {
    if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
      pointer.click(
          camera.sceneX(event.getX()), camera.sceneY(event.getY()), event.getClickCount());
    }
  }

  private void hover(MouseEvent event) {
    boolean active = pointer.isActive(camera.sceneX(event.getX()), camera.sceneY(event.getY()));
    canvas.setCursor(active ? Cursor.HAND : Cursor.DEFAULT);
  }

  private void scroll(ScrollEvent event) {
    if (event.isShiftDown() || event.isDirect() || event.getDeltaX() != 0) {
      setCamera(camera.panned(event.getDeltaX(), event.getDeltaY()));
    } else if (event.getDeltaY() != 0) {
      double factor = Math.pow(ZOOM_STEP, event.getDeltaY() / WHEEL_NOTCH);
      setCamera(camera.zoomed(factor, event.getX(), event.getY()));
    }
    event.consume();
  }

  private void key(KeyEvent event) {
    KeyCode code = event.getCode();
    if (event.isShortcutDown()
        || event.isAltDown()
        || (code.isArrowKey() && !event.isShiftDown())) {
      return;
    }
    switch (code) {
      case PLUS, EQUALS, ADD -> zoomBy(ZOOM_STEP);
      case MINUS, SUBTRACT -> zoomBy(1 / ZOOM_STEP);
      case DIGIT1 -> zoomBy(1 / camera.zoom());
      case F -> fit();
      case LEFT -> setCamera(camera.panned(PAN_STEP, 0));
      case RIGHT -> setCamera(camera.panned(-PAN_STEP, 0));
      case UP -> setCamera(camera.panned(0, PAN_STEP));
      case DOWN -> setCamera(camera.panned(0, -PAN_STEP));
      default -> {
        return;
      }
    }
    event.consume();
  }
}
