package dev.contractum.viz.export;

import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Text;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TrueTypeFont;

/** Finds and places each character of a text in the bundled fonts, falling back between them. */
final class Glyphs implements AutoCloseable {
  /** A character in a face that has it. {@code ems} is its own advance, in font sizes. */
  record Glyph(Face face, int id, int codePoint, double ems) {}

  /** A glyph at its place on a line, with the size at which it fits its cell. */
  record Placed(Glyph glyph, double x, double size, Ink ink) {}

  private record Wanted(Face face, int codePoint) {}

  private final Map<Face, TrueTypeFont> fonts = new EnumMap<>(Face.class);
  private final Map<Wanted, Glyph> found = new HashMap<>();
  private final Map<Glyph, Path2D> outlines = new HashMap<>();
  private final Set<String> missing = new TreeSet<>();

  TrueTypeFont font(Face face) throws IOException {
    TrueTypeFont font = fonts.get(face);
    if (font == null) {
      font = face.parse();
      // A ligature would take two cells of a term for one.
      font.setEnableGsub(false);
      fonts.put(face, font);
    }
    return font;
  }

  List<Placed> place(Text text) throws IOException {
    List<Placed> placed = new ArrayList<>();
    double x = text.x();
    for (Text.Run run : text.runs()) {
      for (int codePoint : run.text().codePoints().toArray()) {
        Glyph glyph = find(text.face(), codePoint);
        double cell = text.face().advance(codePoint);
        double shrink = cell > 0 && glyph.ems() > 1.2 * cell ? 1.2 * cell / glyph.ems() : 1;
        double inset = cell > 0 ? (cell - glyph.ems() * shrink) / 2 : -glyph.ems();
        if (run.ink() != Ink.NONE) {
          placed.add(new Placed(glyph, x + inset * text.size(), text.size() * shrink, run.ink()));
        }
        x += cell * text.size();
      }
    }
    return placed;
  }

  /** A glyph at font size 1, with y growing downwards. */
  Path2D outline(Glyph glyph) throws IOException {
    Path2D outline = outlines.get(glyph);
    if (outline == null) {
      TrueTypeFont font = font(glyph.face());
      GlyphData data = font.getGlyph().getGlyph(glyph.id());
      outline = data == null ? new Path2D.Double() : new Path2D.Double(data.getPath());
      double unit = 1.0 / font.getUnitsPerEm();
      outline.transform(AffineTransform.getScaleInstance(unit, -unit));
      outlines.put(glyph, outline);
    }
    return outline;
  }

  /** The characters so far that no bundled font has. */
  Set<String> missing() {
    return missing;
  }

  private Glyph find(Face face, int codePoint) throws IOException {
    Wanted wanted = new Wanted(face, codePoint);
    Glyph glyph = found.get(wanted);
    if (glyph == null) {
      glyph = search(face, codePoint);
      found.put(wanted, glyph);
    }
    return glyph;
  }

  private Glyph search(Face first, int codePoint) throws IOException {
    for (Face face : List.of(first, Face.SANS, Face.MONO)) {
      TrueTypeFont font = font(face);
      int id = font.getUnicodeCmapLookup().getGlyphId(codePoint);
      if (id != 0) {
        return new Glyph(
            face, id, codePoint, font.getAdvanceWidth(id) / (double) font.getUnitsPerEm());
      }
    }
    missing.add(
        Character.isISOControl(codePoint)
            ? String.format("U+%04X", codePoint)
            : Character.toString(codePoint));
    return search(first, 0xfffd);
  }

  @Override
  public void close() throws IOException {
    for (TrueTypeFont font : fonts.values()) {
      font.close();
    }
  }
}
