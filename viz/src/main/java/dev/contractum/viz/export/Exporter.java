package dev.contractum.viz.export;

import dev.contractum.model.source.AtomicFiles;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import java.awt.image.BufferedImage;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Writes scenes to files, atomically and without a display.
 *
 * @param scale the pixels of a PNG to a unit of the scene
 */
public record Exporter(Palette palette, double scale) {
  public static final Exporter DEFAULT = new Exporter(Palette.LIGHT, 2);

  /** The most pixels on a side of a PNG. */
  public static final int MOST_PIXELS = 16_384;

  private static final double MARGIN = 8;

  /**
   * Writes the format that the file's ending picks.
   *
   * @return warnings for the user
   * @throws IllegalArgumentException if the ending picks no format that the scene can have
   */
  public List<String> write(Scene scene, Path file) throws IOException {
    ExportFormat format = ExportFormat.of(file);
    if (format == null || !(format.isPicture() || scene instanceof GraphScene)) {
      throw new IllegalArgumentException("this picture cannot be written as " + file.getFileName());
    }
    List<String> warnings = new ArrayList<>();
    try {
      AtomicFiles.write(file, out -> write(scene, format, out, warnings));
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e.getCause());
    } catch (OutOfMemoryError e) {
      throw new IOException("there is not enough memory for so large a picture", e);
    }
    return warnings;
  }

  /** The whole scene as pixels, at this exporter's scale or at the largest that fits the limit. */
  public BufferedImage image(Scene scene) {
    return image(scene, area(scene));
  }

  /** A part of the scene as pixels. */
  public BufferedImage image(Scene scene, Rect area) {
    return RasterPainter.image(scene, area, fittedScale(area), palette);
  }

  private void write(Scene scene, ExportFormat format, OutputStream out, List<String> warnings)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    switch (format) {
      case SVG -> SvgPainter.write(scene, area(scene), palette, new TextOut(text));
      case TIKZ -> TikzPainter.write(scene, area(scene), palette, new TextOut(text), warnings);
      case POSTSCRIPT -> PostScriptPainter.write(scene, area(scene), palette, new TextOut(text));
      case DOT -> DotWriter.write((GraphScene) scene, palette, new TextOut(text));
      case JSON -> JsonWriter.write((GraphScene) scene, new TextOut(text));
      case PDF -> PdfPainter.write(scene, area(scene), palette, out, warnings);
      case PNG -> writePng(scene, out, warnings);
    }
    text.flush();
  }

  private void writePng(Scene scene, OutputStream out, List<String> warnings) throws IOException {
    double fitted = fittedScale(area(scene));
    if (fitted < scale) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "a PNG is limited to %,d pixels a side, so its scale is %.2g; SVG and PDF keep every"
                  + " detail",
              MOST_PIXELS,
              fitted));
    }
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image(scene), "png", stream);
    }
  }

  private double fittedScale(Rect area) {
    return Math.min(scale, MOST_PIXELS / Math.max(area.width(), area.height()));
  }

  private static Rect area(Scene scene) {
    return scene.bounds().grown(MARGIN);
  }
}
