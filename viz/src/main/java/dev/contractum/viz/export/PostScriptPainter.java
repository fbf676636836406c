package dev.contractum.viz.export;

import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.scene.Stroke;
import dev.contractum.viz.scene.Text;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/**
 * Paints into Encapsulated PostScript. Each letter is an outline, defined where it is first used.
 */
final class PostScriptPainter extends OutlinePainter {
  private static final double POINTS_PER_UNIT = 0.75;

  /** Outlines are written this much larger than an em, as numbers have only two decimals. */
  private static final int EM = 100;

  private final Palette palette;
  private final Glyphs glyphs;
  private final TextOut out;
  private final Set<Glyphs.Glyph> defined = new HashSet<>();

  private PostScriptPainter(Palette palette, Glyphs glyphs, TextOut out) {
    this.palette = palette;
    this.glyphs = glyphs;
    this.out = out;
  }

  static void write(Scene scene, Rect area, Palette palette, TextOut out) throws IOException {
    double height = Math.ceil(area.height() * POINTS_PER_UNIT);
    out.line("%!PS-Adobe-3.0 EPSF-3.0\n%%Creator: Contractum\n%%LanguageLevel: 2");
    out.line("%%BoundingBox: 0 0 ", Math.ceil(area.width() * POINTS_PER_UNIT), " ", height);
    out.line("%%EndComments\nsave 64 dict begin");
    out.line("/rgb {3 {255 div 3 1 roll} repeat setrgbcolor} def");
    out.line("/letter {gsave translate ", EM, " div dup scale load exec fill grestore} def");
    out.line("0 ", height, " translate ", POINTS_PER_UNIT, " dup neg scale");
    out.line(-area.x(), " ", -area.y(), " translate 1 setlinecap 1 setlinejoin");
    try (Glyphs glyphs = new Glyphs()) {
      PostScriptPainter painter = new PostScriptPainter(palette, glyphs, out);
      painter.box(Box.filled(area, 0, Ink.BACKGROUND));
      scene.paintAll(painter);
    }
    out.line("end restore showpage\n%%EOF");
  }

  @Override
  void fill(Path2D outline, Ink ink) {
    colour(ink);
    trace(outline.getPathIterator(null));
    out.line("fill");
  }

  @Override
  void stroke(Path2D outline, Stroke stroke) {
    colour(stroke.ink());
    out.line(stroke.width(), " setlinewidth [", stroke.dashed() ? Stroke.DASH : "", "] 0 setdash");
    trace(outline.getPathIterator(null));
    out.line("stroke");
  }

  @Override
  void letter(Text text) throws IOException {
    for (Glyphs.Placed placed : glyphs.place(text)) {
      String name = "/" + placed.glyph().face() + placed.glyph().id();
      if (defined.add(placed.glyph())) {
        out.line(name, " {");
        trace(
            glyphs
                .outline(placed.glyph())
                .getPathIterator(AffineTransform.getScaleInstance(EM, EM), 0.1));
        out.line("} def");
      }
      colour(placed.ink());
      out.line(name, " ", placed.size(), " ", placed.x(), " ", text.baseline(), " letter");
    }
  }

  private void colour(Ink ink) {
    int rgb = palette.rgb(ink);
    out.put(rgb >> 16, " ", (rgb >> 8) & 0xff, " ", rgb & 0xff, " rgb ");
  }

  /** The path has no quadratic segment: shapes have none, and letters come flattened. */
  private void trace(PathIterator path) {
    for (double[] p = new double[6]; !path.isDone(); path.next()) {
      switch (path.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> out.line(p[0], " ", p[1], " moveto");
        case PathIterator.SEG_LINETO -> out.line(p[0], " ", p[1], " lineto");
        case PathIterator.SEG_CUBICTO ->
            out.line(p[0], " ", p[1], " ", p[2], " ", p[3], " ", p[4], " ", p[5], " curveto");
        default -> out.line("closepath");
      }
    }
  }
}
