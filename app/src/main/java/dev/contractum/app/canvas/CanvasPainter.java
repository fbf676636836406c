package dev.contractum.app.canvas;

import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Curve;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Polygon;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.scene.Spline;
import dev.contractum.viz.scene.Stroke;
import dev.contractum.viz.scene.Text;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.jspecify.annotations.Nullable;

/**
 * Paints shapes on a JavaFX canvas. It applies the camera itself, in doubles, because the canvas
 * computes in floats, which cannot place a box in a graph that is millions of units wide.
 */
final class CanvasPainter implements Painter {
  private static final double THINNEST_LINE = 0.6;

  /** A box that is drawn lower than this has square corners, which are much quicker. */
  private static final double LEAST_ROUNDED_PIXELS = 12;

  private final GraphicsContext pen;
  private final Camera camera;
  private final Map<Ink, Color> colours = new EnumMap<>(Ink.class);
  private final Map<Face, Font> fonts = new EnumMap<>(Face.class);

  private CanvasPainter(GraphicsContext pen, Camera camera, Palette palette) {
    this.pen = pen;
    this.camera = camera;
    for (Ink ink : Ink.values()) {
      int rgb = palette.rgb(ink);
      colours.put(ink, Color.rgb(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff));
    }
  }

  /** Covers the canvas with the background, and paints what the camera sees of a scene. */
  static void paint(
      Canvas canvas, @Nullable Scene scene, Camera camera, Palette palette, Ink background) {
    GraphicsContext pen = canvas.getGraphicsContext2D();
    var painter = new CanvasPainter(pen, camera, palette);
    pen.setGlobalAlpha(1);
    pen.setFill(painter.colours.get(background));
    pen.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
    pen.setLineCap(StrokeLineCap.ROUND);
    pen.setLineJoin(StrokeLineJoin.ROUND);
    if (scene != null) {
      scene.paint(painter, camera.visible(canvas.getWidth(), canvas.getHeight()), camera.zoom());
    }
  }

  @Override
  public void opacity(double opacity) {
    pen.setGlobalAlpha(opacity);
  }

  @Override
  public void box(Box box) {
    double x = camera.viewX(box.rect().x());
    double y = camera.viewY(box.rect().y());
    double width = box.rect().width() * camera.zoom();
    double height = box.rect().height() * camera.zoom();
    double arc = 2 * box.cornerRadius() * camera.zoom();
    boolean round = arc > 0 && height >= LEAST_ROUNDED_PIXELS;
    if (box.fill() != Ink.NONE) {
      pen.setFill(colours.get(box.fill()));
      if (round) {
        pen.fillRoundRect(x, y, width, height, arc, arc);
      } else {
        pen.fillRect(x, y, width, height);
      }
    }
    if (use(box.stroke())) {
      if (round) {
        pen.strokeRoundRect(x, y, width, height, arc, arc);
      } else {
        pen.strokeRect(x, y, width, height);
      }
    }
  }

  @Override
  public void curve(Curve curve) {
    if (!use(curve.stroke())) {
      return;
    }
    Spline spline = curve.spline();
    pen.beginPath();
    pen.moveTo(camera.viewX(spline.x(0)), camera.viewY(spline.y(0)));
    for (int point = 1; point + 2 < spline.pointCount(); point += 3) {
      pen.bezierCurveTo(
          camera.viewX(spline.x(point)),
          camera.viewY(spline.y(point)),
          camera.viewX(spline.x(point + 1)),
          camera.viewY(spline.y(point + 1)),
          camera.viewX(spline.x(point + 2)),
          camera.viewY(spline.y(point + 2)));
    }
    pen.stroke();
  }

  @Override
  public void polygon(Polygon polygon) {
    if (polygon.fill() == Ink.NONE) {
      return;
    }
    var xs = new double[polygon.pointCount()];
    var ys = new double[xs.length];
    Arrays.setAll(xs, point -> camera.viewX(polygon.x(point)));
    Arrays.setAll(ys, point -> camera.viewY(polygon.y(point)));
    pen.setFill(colours.get(polygon.fill()));
    pen.fillPolygon(xs, ys, xs.length);
  }

  @Override
  public void text(Text text) {
    pen.setFont(font(text.face(), text.size() * camera.zoom()));
    double x = text.x();
    for (Text.Run run : text.runs()) {
      if (run.ink() != Ink.NONE && !run.text().isBlank()) {
        pen.setFill(colours.get(run.ink()));
        pen.fillText(run.text(), camera.viewX(x), camera.viewY(text.baseline()));
      }
      x += text.face().width(run.text(), text.size());
    }
  }

  private Font font(Face face, double pixels) {
    Font font = fonts.get(face);
    if (font == null || Math.abs(font.getSize() - pixels) > 0.001) {
      font = Font.font(face.family(), face.bold() ? FontWeight.BOLD : FontWeight.NORMAL, pixels);
      fonts.put(face, font);
    }
    return font;
  }

  private boolean use(Stroke stroke) {
    if (stroke.visible()) {
      pen.setStroke(colours.get(stroke.ink()));
      pen.setLineWidth(Math.max(THINNEST_LINE, stroke.width() * camera.zoom()));
      double dash = Math.max(2, Stroke.DASH * camera.zoom());
      pen.setLineDashes(stroke.dashed() ? new double[] {dash, dash} : new double[0]);
    }
    return stroke.visible();
  }
}
