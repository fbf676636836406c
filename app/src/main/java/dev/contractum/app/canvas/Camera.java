package dev.contractum.app.canvas;

import dev.contractum.viz.scene.Rect;

/**
 * Which part of a scene is seen: the scene's point at the view's top left corner, and the pixels to
 * a unit.
 */
public record Camera(double x, double y, double zoom) {
  public static final Camera HOME = new Camera(0, 0, 1);

  private static final double NEAREST = 6;
  private static final double FARTHEST = 1e-6;

  /** Shows all of an area in the middle of a view, enlarged no more than {@code mostZoom}. */
  public static Camera fitting(Rect area, double width, double height, double mostZoom) {
    double zoom = Math.min(width / Math.max(1, area.width()), height / Math.max(1, area.height()));
    return new Camera(0, 0, Math.max(FARTHEST, Math.min(mostZoom, zoom)))
        .centredOn(area.centreX(), area.centreY(), width, height);
  }

  public Camera centredOn(double sceneX, double sceneY, double width, double height) {
    return new Camera(sceneX - width / 2 / zoom, sceneY - height / 2 / zoom, zoom);
  }

  /** Moves the picture by so many pixels. */
  public Camera panned(double dx, double dy) {
    return new Camera(x - dx / zoom, y - dy / zoom, zoom);
  }

  /** Zooms, keeping still whatever is at a point of the view. */
  public Camera zoomed(double factor, double viewX, double viewY) {
    double next = Math.max(FARTHEST, Math.min(NEAREST, zoom * factor));
    return new Camera(sceneX(viewX) - viewX / next, sceneY(viewY) - viewY / next, next);
  }

  /** Moves as little as it can to show an area, or its top left part if it is too large. */
  public Camera revealing(Rect area, double width, double height) {
    double left = Math.min(area.x(), Math.max(x, area.right() - width / zoom));
    double top = Math.min(area.y(), Math.max(y, area.bottom() - height / zoom));
    return new Camera(left, top, zoom);
  }

  /** Moves so as to show as little as it can outside an area. */
  public Camera within(Rect area, double width, double height) {
    return new Camera(
        within(x, width / zoom, area.x(), area.width()),
        within(y, height / zoom, area.y(), area.height()),
        zoom);
  }

  private static double within(double at, double seen, double start, double length) {
    return length <= seen
        ? start - (seen - length) / 2
        : Math.max(start, Math.min(at, start + length - seen));
  }

  public Rect visible(double width, double height) {
    return new Rect(x, y, width / zoom, height / zoom);
  }

  public double sceneX(double viewX) {
    return x + viewX / zoom;
  }

  public double sceneY(double viewY) {
    return y + viewY / zoom;
  }

  public double viewX(double sceneX) {
    return (sceneX - x) * zoom;
  }

  public double viewY(double sceneY) {
    return (sceneY - y) * zoom;
  }
}
