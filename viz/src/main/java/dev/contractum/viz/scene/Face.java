package dev.contractum.viz.scene;

import dev.contractum.model.pretty.Columns;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * The bundled typefaces. Text is measured from the font files, with no toolkit, so that a layout is
 * the same on the screen, in every export and on every machine.
 */
public enum Face {
  MONO("DejaVu Sans Mono", "DejaVuSansMono", false),
  SANS("DejaVu Sans", "DejaVuSans", false),
  SANS_BOLD("DejaVu Sans", "DejaVuSans-Bold", true);

  /** The width of one column of {@link #MONO}, as a fraction of the font size. */
  public static final double COLUMN = 1233.0 / 2048;

  /** How far the baseline lies below the middle of a line, as a fraction of the font size. */
  public static final double BASELINE_DROP = 0.35;

  private final String family;
  private final String file;
  private final boolean bold;

  Face(String family, String file, boolean bold) {
    this.family = family;
    this.file = file;
    this.bold = bold;
  }

  public String family() {
    return family;
  }

  public boolean bold() {
    return bold;
  }

  /** The TrueType file; the caller closes it. */
  public InputStream open() {
    String name = "/net/sf/jasperreports/fonts/dejavu/" + file + ".ttf";
    InputStream stream = Face.class.getResourceAsStream(name);
    if (stream == null) {
      throw new IllegalStateException("the font " + name + " is missing from the class path");
    }
    return stream;
  }

  /** The parsed font; the caller closes it. */
  public TrueTypeFont parse() throws IOException {
    try (InputStream stream = open()) {
      return new TTFParser().parse(new RandomAccessReadBuffer(stream));
    }
  }

  /** The width of one line of text. */
  public double width(String text, double size) {
    double ems = 0;
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      ems += advance(codePoint);
      i += Character.charCount(codePoint);
    }
    return ems * size;
  }

  /** How far a character moves the pen, as a fraction of the font size. */
  public double advance(int codePoint) {
    if (this == MONO) {
      return COLUMN * Columns.of(codePoint);
    }
    float[] advances = bold ? BoldAdvances.TABLE : PlainAdvances.TABLE;
    return codePoint < advances.length ? advances[codePoint] : 1;
  }

  /** Covers the alphabets, arrows and mathematical symbols; anything later is an em wide. */
  private float[] readAdvances() {
    try (TrueTypeFont font = parse()) {
      CmapLookup glyphs = font.getUnicodeCmapLookup();
      float[] advances = new float[0x2c00];
      for (int codePoint = 0; codePoint < advances.length; codePoint++) {
        int glyph = glyphs.getGlyphId(codePoint);
        advances[codePoint] =
            glyph == 0 ? 1 : font.getAdvanceWidth(glyph) / (float) font.getUnitsPerEm();
      }
      return advances;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class PlainAdvances {
    static final float[] TABLE = SANS.readAdvances();
  }

  private static final class BoldAdvances {
    static final float[] TABLE = SANS_BOLD.readAdvances();
  }
}
