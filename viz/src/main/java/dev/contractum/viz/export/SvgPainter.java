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
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Paints into an SVG document, in which each line of text is one {@code text} element. */
final class SvgPainter implements Painter {
  private final TextOut out;
  private final Map<Ink, String> colours = new EnumMap<>(Ink.class);

  private SvgPainter(Palette palette, TextOut out) {
    this.out = out;
    for (Ink ink : Ink.values()) {
      colours.put(ink, ink == Ink.NONE ? "none" : palette.hex(ink));
    }
  }

  static void write(Scene scene, Rect area, Palette palette, TextOut out) {
    out.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    out.put("<svg xmlns=\"http://www.w3.org/2000/svg\" version=\"1.1\" xml:space=\"preserve\"");
    out.put(" width=\"", area.width(), "\" height=\"", area.height(), "\" viewBox=\"");
    out.put(area.x(), " ", area.y(), " ", area.width(), " ", area.height(), "\"");
    out.put(" font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\"");
    out.line(" stroke-linecap=\"round\" stroke-linejoin=\"round\">");
    SvgPainter painter = new SvgPainter(palette, out);
    painter.box(Box.filled(area, 0, Ink.BACKGROUND));
    scene.paintAll(painter);
    out.line("</svg>");
  }

  @Override
  public void box(Box box) {
    Rect rect = box.rect();
    out.put("<rect x=\"", rect.x(), "\" y=\"", rect.y(), "\" width=\"", rect.width());
    out.put("\" height=\"", rect.height(), "\" rx=\"", box.cornerRadius());
    finish(box.fill(), box.stroke());
  }

  @Override
  public void curve(Curve curve) {
    Spline spline = curve.spline();
    out.put("<path d=\"");
    for (int i = 0; i < spline.pointCount(); i++) {
      out.put(i == 0 ? "M" : i == 1 ? "C" : " ", spline.x(i), ",", spline.y(i));
    }
    finish(Ink.NONE, curve.stroke());
  }

  @Override
  public void polygon(Polygon polygon) {
    out.put("<polygon points=\"");
    for (int i = 0; i < polygon.pointCount(); i++) {
      out.put(i == 0 ? "" : " ", polygon.x(i), ",", polygon.y(i));
    }
    finish(polygon.fill(), Stroke.NONE);
  }

  @Override
  public void text(Text text) {
    out.put("<text y=\"", text.baseline(), "\" font-size=\"", text.size());
    if (text.face() == Face.MONO) {
      out.put("\" x=\"", text.x(), "\">");
    } else {
      // Centred, so that it stays in place where the reader's font is a narrower one.
      out.put("\" x=\"", text.x() + text.width() / 2, "\" text-anchor=\"middle\"");
      out.put(" font-family=\"'DejaVu Sans', Verdana, sans-serif\"");
      out.put(text.face().bold() ? " font-weight=\"bold\">" : ">");
    }
    for (Text.Run run : text.runs()) {
      out.put("<tspan fill=\"", colour(run.ink()), "\">", escape(run.text()), "</tspan>");
    }
    out.line("</text>");
  }

  private void finish(Ink fill, Stroke stroke) {
    out.put("\" fill=\"", colour(fill));
    if (stroke.visible()) {
      out.put("\" stroke=\"", colour(stroke.ink()), "\" stroke-width=\"", stroke.width());
      if (stroke.dashed()) {
        out.put("\" stroke-dasharray=\"", Stroke.DASH);
      }
    }
    out.line("\"/>");
  }

  private String colour(Ink ink) {
    return Objects.requireNonNull(colours.get(ink));
  }

  /** Characters that XML cannot hold at all become U+FFFD. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        default -> {
          boolean illegal = c < ' ' || (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff;
          escaped.appendCodePoint(illegal ? 0xfffd : c);
        }
      }
    }
    return escaped.toString();
  }
}
