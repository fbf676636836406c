package dev.contractum.viz.export;

import dev.contractum.model.source.AtomicFiles;
import dev.contractum.model.source.Stopped;
import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Curve;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Polygon;
import dev.contractum.viz.scene.Stroke;
import dev.contractum.viz.scene.Text;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A painter that fills and strokes outlines, and draws text glyph by glyph. */
abstract class OutlinePainter implements Painter {
  abstract void fill(Path2D outline, Ink ink) throws IOException;

  abstract void stroke(Path2D outline, Stroke stroke) throws IOException;

  abstract void letter(Text text) throws IOException;

  @Override
  public void box(Box box) {
    draw(Outlines.of(box), box.fill(), box.stroke());
  }

  @Override
  public void curve(Curve curve) {
    draw(Outlines.of(curve.spline()), Ink.NONE, curve.stroke());
  }

  @Override
  public void polygon(Polygon polygon) {
    draw(Outlines.of(polygon), polygon.fill(), Stroke.NONE);
  }

  @Override
  public void text(Text text) {
    try {
      letter(text);
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFiles.reason(e), e);
    }
  }

  private void draw(Path2D outline, Ink fill, Stroke stroke) {
    Stopped.check();
    try {
      if (fill != Ink.NONE) {
        fill(outline, fill);
      }
      if (stroke.visible()) {
        stroke(outline, stroke);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFiles.reason(e), e);
    }
  }
}
