package dev.contractum.viz.export;

import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.scene.Stroke;
import dev.contractum.viz.scene.Text;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Paints onto one PDF page of the scene's size, with real text in embedded fonts. */
final class PdfPainter extends OutlinePainter {
  /** Readers refuse a page with a longer side, in points. */
  private static final double LONGEST_SIDE = 14_400;

  /** Nor need they show a page with a shorter side. */
  private static final double SHORTEST_SIDE = 3;

  /** PDFBox writes five decimals; a scale with more would push a long picture off its page. */
  private static final double PRECISION = 1e5;

  private static final double POINTS_PER_UNIT = 0.75;
  private static final int ROUND = 1;

  private final PDDocument document;
  private final PDPageContentStream content;
  private final Palette palette;
  private final Glyphs glyphs;
  private final Map<Face, PDType0Font> fonts = new EnumMap<>(Face.class);

  private PdfPainter(
      PDDocument document, PDPageContentStream content, Palette palette, Glyphs glyphs) {
    this.document = document;
    this.content = content;
    this.palette = palette;
    this.glyphs = glyphs;
  }

  static void write(
      Scene scene, Rect area, Palette palette, OutputStream out, List<String> warnings)
      throws IOException {
    double fitted = Math.min(POINTS_PER_UNIT, LONGEST_SIDE / Math.max(area.width(), area.height()));
    float scale = (float) (Math.max(1, Math.floor(fitted * PRECISION)) / PRECISION);
    try (Glyphs glyphs = new Glyphs();
        PDDocument document = new PDDocument()) {
      PDPage page =
          new PDPage(new PDRectangle(side(area.width() * scale), side(area.height() * scale)));
      document.addPage(page);
      document.getDocumentInformation().setCreator("Contractum");
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(
            new Matrix(
                scale, 0, 0, -scale, (float) -area.x() * scale, (float) area.bottom() * scale));
        content.setLineCapStyle(ROUND);
        content.setLineJoinStyle(ROUND);
        PdfPainter painter = new PdfPainter(document, content, palette, glyphs);
        painter.box(Box.filled(area, 0, Ink.BACKGROUND));
        scene.paintAll(painter);
      }
      document.save(out);
      if (!glyphs.missing().isEmpty()) {
        warnings.add(
            "the bundled fonts lack " + String.join(" ", glyphs.missing()) + "; SVG keeps them");
      }
    }
  }

  private static float side(double points) {
    return (float) Math.max(SHORTEST_SIDE, points);
  }

  @Override
  void fill(Path2D outline, Ink ink) throws IOException {
    content.setNonStrokingColor(new Color(palette.rgb(ink)));
    trace(outline);
    content.fill();
  }

  @Override
  void stroke(Path2D outline, Stroke stroke) throws IOException {
    content.setStrokingColor(new Color(palette.rgb(stroke.ink())));
    content.setLineWidth((float) stroke.width());
    content.setLineDashPattern(
        stroke.dashed() ? new float[] {(float) Stroke.DASH} : new float[0], 0);
    trace(outline);
    content.stroke();
  }

  @Override
  void letter(Text text) throws IOException {
    List<Glyphs.Placed> line = glyphs.place(text);
    content.beginText();
    for (int i = 0; i < line.size(); ) {
      Glyphs.Placed first = line.get(i);
      StringBuilder word = new StringBuilder();
      do {
        word.appendCodePoint(line.get(i++).glyph().codePoint());
      } while (i < line.size() && follows(line.get(i - 1), line.get(i)));
      content.setFont(font(first.glyph().face()), (float) first.size());
      content.setNonStrokingColor(new Color(palette.rgb(first.ink())));
      content.setTextMatrix(new Matrix(1, 0, 0, -1, (float) first.x(), (float) text.baseline()));
      content.showText(word.toString());
    }
    content.endText();
  }

  /** Whether the font's own advance puts a glyph where it belongs. */
  private static boolean follows(Glyphs.Placed before, Glyphs.Placed next) {
    return before.ink() == next.ink()
        && before.glyph().face() == next.glyph().face()
        && before.size() == next.size()
        && Math.abs(before.x() + before.glyph().ems() * before.size() - next.x()) < 0.01;
  }

  private PDType0Font font(Face face) throws IOException {
    PDType0Font font = fonts.get(face);
    if (font == null) {
      font = PDType0Font.load(document, glyphs.font(face), true);
      fonts.put(face, font);
    }
    return font;
  }

  private void trace(Path2D outline) throws IOException {
    float[] p = new float[6];
    for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
      switch (path.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> content.moveTo(p[0], p[1]);
        case PathIterator.SEG_LINETO -> content.lineTo(p[0], p[1]);
        case PathIterator.SEG_CUBICTO -> content.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        default -> content.closePath();
      }
    }
  }
}
