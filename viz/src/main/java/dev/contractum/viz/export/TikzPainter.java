package dev.contractum.viz.export;

import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Curve;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Polygon;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.scene.Spline;
import dev.contractum.viz.scene.Stroke;
import dev.contractum.viz.scene.Text;
import java.util.List;
import java.util.Locale;

/** Paints into a {@code tikzpicture} for pdfLaTeX or LuaLaTeX. */
final class TikzPainter implements Painter {
  /** TeX cannot count past 16,383 points, and TikZ adds lengths together. */
  private static final double LONGEST_SIDE = 7000;

  private static final double POINTS_PER_UNIT = 0.75;

  /** The width of a column of Computer Modern Typewriter, in font sizes. */
  private static final double TYPEWRITER_COLUMN = 0.525;

  /** The 5,000,000 words that TeX Live gives pdfLaTeX run out at about 14,000 plain shapes. */
  private static final int MOST_SHAPES = 10_000;

  private final Rect area;
  private final double scale;
  private final TextOut out;
  private final TexText tex = new TexText();
  private int shapes;

  private TikzPainter(Rect area, TextOut out) {
    this.area = area;
    this.out = out;
    scale = Math.min(POINTS_PER_UNIT, LONGEST_SIDE / Math.max(area.width(), area.height()));
  }

  static void write(Scene scene, Rect area, Palette palette, TextOut out, List<String> warnings) {
    out.line("% Drawn by Contractum. Preamble: \\usepackage{tikz,amssymb}");
    out.line("\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round,");
    out.line("  every node/.style={inner sep=0pt, outer sep=0pt}]");
    out.line(TexText.DEFINITIONS);
    for (Ink ink : Ink.values()) {
      out.line(
          "\\definecolor{", name(ink), "}{HTML}{", String.format("%06X", palette.rgb(ink)), "}");
    }
    TikzPainter painter = new TikzPainter(area, out);
    painter.box(Box.filled(area, 0, Ink.BACKGROUND));
    scene.paintAll(painter);
    out.line("\\end{tikzpicture}");
    if (!painter.tex.unknown().isEmpty()) {
      warnings.add(
          "pdfLaTeX sets ? for "
              + String.join(" ", painter.tex.unknown())
              + "; LuaLaTeX takes them from the document's font");
    }
    if (painter.shapes > MOST_SHAPES) {
      warnings.add("so large a picture may not fit in pdfLaTeX's memory; use LuaLaTeX, or a PDF");
    }
  }

  @Override
  public void box(Box box) {
    begin(box.fill(), box.stroke());
    out.put("rounded corners=", box.cornerRadius() * scale, "pt] ");
    point("", box.rect().x(), box.rect().y());
    point(" rectangle ", box.rect().right(), box.rect().bottom());
    out.line(";");
  }

  @Override
  public void curve(Curve curve) {
    begin(Ink.NONE, curve.stroke());
    Spline spline = curve.spline();
    for (int i = 0; i < spline.pointCount(); i++) {
      String joint = i == 0 ? "] " : i % 3 == 1 ? " .. controls " : i % 3 == 2 ? " and " : " .. ";
      point(joint, spline.x(i), spline.y(i));
    }
    out.line(";");
  }

  @Override
  public void polygon(Polygon polygon) {
    begin(polygon.fill(), Stroke.NONE);
    for (int i = 0; i < polygon.pointCount(); i++) {
      point(i == 0 ? "] " : " -- ", polygon.x(i), polygon.y(i));
    }
    out.line(" -- cycle;");
  }

  @Override
  public void text(Text text) {
    shapes++;
    boolean mono = text.face() == Face.MONO;
    double size = text.size() * scale * (mono ? Face.COLUMN / TYPEWRITER_COLUMN : 1.05);
    String font = mono ? "cmtt}{m" : text.face().bold() ? "cmss}{bx" : "cmss}{m";
    out.put("\\node[anchor=base", mono ? " west" : "", ", scale=", size, "/10]");
    point(" at ", text.x() + (mono ? 0 : text.width() / 2), text.baseline());
    out.put(" {\\fontsize{10}{12}\\usefont{OT1}{", font, "}{n}");
    for (Text.Run run : text.runs()) {
      out.put("\\textcolor{", name(run.ink()), "}{", tex.of(run.text(), mono), "}");
    }
    out.line("};");
  }

  /** Leaves the options open. */
  private void begin(Ink fill, Stroke stroke) {
    shapes++;
    out.put("\\path[", fill == Ink.NONE ? "" : "fill=" + name(fill) + ",");
    if (stroke.visible()) {
      out.put("draw=", name(stroke.ink()), ",line width=", stroke.width() * scale, "pt,");
      out.put(stroke.dashed() ? "dashed," : "");
    }
  }

  private void point(String before, double x, double y) {
    out.put(before, "(", (x - area.x()) * scale, ",", (y - area.y()) * scale, ")");
  }

  private static String name(Ink ink) {
    return "ink-" + ink.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
