package dev.contractum.viz.export;

import dev.contractum.model.source.AtomicFiles;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.scene.Stroke;
import dev.contractum.viz.scene.Text;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Paints into pixels. Letters are outlines from the bundled fonts, so no system font is needed. */
final class RasterPainter extends OutlinePainter {
  /** Below this scale a picture is drawn as the window would draw it from afar. */
  private static final double LEAST_FULL_SCALE = 0.25;

  private final Graphics2D graphics;
  private final Palette palette;
  private final Glyphs glyphs;

  private RasterPainter(Graphics2D graphics, Palette palette, Glyphs glyphs) {
    this.graphics = graphics;
    this.palette = palette;
    this.glyphs = glyphs;
  }

  static BufferedImage image(Scene scene, Rect area, double scale, Palette palette) {
    int width = (int) Math.max(1, Math.round(area.width() * scale));
    int height = (int) Math.max(1, Math.round(area.height() * scale));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(new Color(palette.rgb(Ink.BACKGROUND)));
    graphics.fillRect(0, 0, width, height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
    graphics.translate(-area.x(), -area.y());
    try (Glyphs glyphs = new Glyphs()) {
      double zoom = scale < LEAST_FULL_SCALE ? scale : Double.POSITIVE_INFINITY;
      scene.paint(new RasterPainter(graphics, palette, glyphs), area, zoom);
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFiles.reason(e), e);
    } finally {
      graphics.dispose();
    }
    return image;
  }

  @Override
  public void opacity(double opacity) {
    graphics.setComposite(AlphaComposite.SrcOver.derive((float) opacity));
  }

  @Override
  void fill(Path2D outline, Ink ink) {
    graphics.setColor(new Color(palette.rgb(ink)));
    graphics.fill(outline);
  }

  @Override
  void stroke(Path2D outline, Stroke stroke) {
    float[] dashes = stroke.dashed() ? new float[] {(float) Stroke.DASH} : null;
    graphics.setColor(new Color(palette.rgb(stroke.ink())));
    graphics.setStroke(
        new BasicStroke(
            (float) stroke.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.draw(outline);
  }

  @Override
  void letter(Text text) throws IOException {
    for (Glyphs.Placed placed : glyphs.place(text)) {
      double size = placed.size();
      AffineTransform place = new AffineTransform(size, 0, 0, size, placed.x(), text.baseline());
      fill(new Path2D.Double(glyphs.outline(placed.glyph()), place), placed.ink());
    }
  }
}
