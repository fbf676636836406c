package dev.contractum.viz.export;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of file that a scene can become. */
public enum ExportFormat {
  SVG("svg", "SVG"),
  PNG("png", "PNG"),
  PDF("pdf", "PDF"),
  POSTSCRIPT("ps", "PostScript"),
  TIKZ("tex", "TikZ"),
  DOT("dot", "Graphviz DOT"),
  JSON("json", "JSON");

  private final String ending;
  private final String title;

  ExportFormat(String ending, String title) {
    this.ending = ending;
    this.title = title;
  }

  /** The format that a file's ending picks, or null. */
  public static @Nullable ExportFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.eps$", ".ps");
    for (ExportFormat format : values()) {
      if (name.endsWith("." + format.ending)) {
        return format;
      }
    }
    return null;
  }

  /** Without the dot. */
  public String ending() {
    return ending;
  }

  public String title() {
    return title;
  }

  /** Whether any scene can be written so; the other formats are for reduction graphs alone. */
  public boolean isPicture() {
    return this != DOT && this != JSON;
  }
}
