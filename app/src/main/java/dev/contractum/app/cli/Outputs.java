package dev.contractum.app.cli;

import dev.contractum.model.source.AtomicFiles;
import dev.contractum.viz.export.Exporter;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The options of every command that draws, and the writing of its files. */
public final class Outputs {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A file to write; its ending picks the format. May be repeated.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--theme", paramLabel = "THEME", description = "light (default), dark or print.")
  private Palette palette = Exporter.DEFAULT.palette();

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "A PNG's pixels to a unit (default 2).")
  private double scale = Exporter.DEFAULT.scale();

  public List<Path> files() {
    return files;
  }

  public Exporter exporter() {
    return new Exporter(palette, scale);
  }

  /** Refuses, before any long work, files that cannot be written or have none of the endings. */
  public void check(List<String> endings) {
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new WrongCall("--scale must be a number above 0");
    }
    for (Path file : files) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      if (endings.stream().noneMatch(ending -> name.endsWith("." + ending))) {
        throw new WrongCall(
            "cannot tell the format of "
                + file
                + ": end its name in ."
                + String.join(", .", endings));
      }
      Path folder = file.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        throw new WrongCall("cannot write " + file + ": there is no folder " + folder);
      }
    }
  }

  /** Writes one file and reports what went wrong. Returns whether it was written. */
  public boolean write(Scene scene, Path file, Terminal terminal) {
    terminal.progress("writing " + file.getFileName());
    try {
      for (String warning : exporter().write(scene, file)) {
        terminal.errorLine(file + ": warning: " + warning);
      }
      return true;
    } catch (IOException e) {
      terminal.errorLine("contractum: cannot write " + file + ": " + AtomicFiles.reason(e));
      return false;
    }
  }
}
