package dev.contractum.app.ui;

import dev.contractum.app.session.Workbench;
import dev.contractum.app.session.Worker;
import dev.contractum.model.source.AtomicFiles;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.ModelError;
import dev.contractum.viz.export.ExportFormat;
import dev.contractum.viz.export.Exporter;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Scene;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;

/** Writes a view's scene to a file or to the clipboard, off the interface's thread. */
public final class ExportMenu extends MenuButton {
  /** What is to be exported. It is asked on the interface's thread; its answer runs off it. */
  public interface Subject {
    Optional<Supplier<Scene>> take();
  }

  /** Writes a file, off the interface's thread, and returns warnings. */
  public interface Writing {
    List<String> write(Exporter exporter, Path file) throws IOException;
  }

  private final Workbench workbench;
  private final Subject subject;
  private final BooleanProperty forPrint = new SimpleBooleanProperty();

  /** {@code graph} says whether the scene is a reduction graph, which has formats of its own. */
  public ExportMenu(Workbench workbench, boolean graph, Subject subject) {
    super("Export");
    this.workbench = workbench;
    this.subject = subject;
    setMinWidth(USE_PREF_SIZE);
    setTooltip(new Tooltip("Save or copy the picture"));
    for (ExportFormat format : ExportFormat.values()) {
      if (format == ExportFormat.PNG) {
        var sizes = new Menu("PNG");
        for (int scale : List.of(1, 2, 4)) {
          sizes.getItems().add(Controls.item(scale + "× size…", () -> write(format, scale)));
        }
        getItems().add(sizes);
      } else if (graph || format.isPicture()) {
        getItems().add(Controls.item(format.title() + "…", () -> write(format, 1)));
      }
    }
    getItems()
        .addAll(
            Controls.item("Copy as image", this::copy),
            new SeparatorMenuItem(),
            Controls.check("Black and white, for print", forPrint));
  }

  private Exporter exporter(double scale) {
    Palette theme = workbench.dark().getValue() ? Palette.DARK : Palette.LIGHT;
    return new Exporter(forPrint.get() ? Palette.PRINT : theme, scale);
  }

  private void write(ExportFormat format, int scale) {
    subject
        .take()
        .ifPresent(
            scene ->
                save(
                    format.ending(), scale, (exporter, file) -> exporter.write(scene.get(), file)));
  }

  /** Asks for a file with this ending and writes it; for a view's own items in this menu too. */
  public void save(String ending, int scale, Writing writing) {
    Path file = workbench.chooseExport(ending).orElse(null);
    if (file == null) {
      return;
    }
    Exporter exporter = exporter(scale);
    workbench.say("Writing " + file + "…");
    workbench
        .exports()
        .submit(
            () -> write(exporter, writing, file),
            warnings -> {
              workbench.say("Exported " + file);
              warnings.forEach(warning -> workbench.alert(Diagnostic.warning(null, warning)));
            },
            this::failed);
  }

  private void failed(Diagnostic failure) {
    workbench.say("Nothing was exported");
    if (failure != Worker.STOPPED) {
      workbench.alert(failure);
    }
  }

  private static List<String> write(Exporter exporter, Writing writing, Path file) {
    try {
      return writing.write(exporter, file);
    } catch (IOException e) {
      throw new ModelError(ModelError.FAIL, "cannot write " + file + ": " + AtomicFiles.reason(e));
    }
  }

  private void copy() {
    Exporter exporter = exporter(2);
    subject
        .take()
        .ifPresent(
            scene ->
                workbench
                    .exports()
                    .submit(
                        () -> toImage(exporter.image(scene.get())), this::copied, this::failed));
  }

  private void copied(WritableImage image) {
    var content = new ClipboardContent();
    content.putImage(image);
    Clipboard.getSystemClipboard().setContent(content);
    workbench.say("Copied the picture");
  }

  private static WritableImage toImage(BufferedImage pixels) {
    int width = pixels.getWidth();
    int height = pixels.getHeight();
    int[] argb = pixels.getRGB(0, 0, width, height, null, 0, width);
    var image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    return image;
  }
}
