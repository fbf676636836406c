package dev.contractum.app.stream;

import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Controls;
import dev.contractum.model.source.AtomicFiles;
import dev.contractum.model.source.ModelError;
import dev.contractum.viz.export.Exporter;
import dev.contractum.viz.stream.Folds;
import dev.contractum.viz.stream.NetworkFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;

/** The Export menu: the network as it stands, or its growth up to here. */
final class Exports {
  private interface Writing {
    /** Returns warnings. */
    List<String> run() throws IOException;
  }

  private final StreamsModel model;
  private final Workbench workbench;

  Exports(StreamsModel model, Workbench workbench) {
    this.model = model;
    this.workbench = workbench;
  }

  MenuButton menu() {
    return Controls.menu(
        "Export",
        "Write the network, or its growth, to a file",
        Controls.item("Network as SVG…", () -> network("svg")),
        Controls.item("Network as PNG…", () -> network("png")),
        Controls.item("Network as PDF…", () -> network("pdf")),
        Controls.item("Network as TikZ…", () -> network("tex")),
        Controls.item("Network as DOT…", () -> network("dot")),
        Controls.item("Network as text…", () -> network("txt")),
        new SeparatorMenuItem(),
        Controls.item("Growth as animated GIF…", this::growth));
  }

  private void network(String ending) {
    Shown shown = model.shown.get();
    Folds folds = new Folds(Folds.PAGE.budget(), model.folds().opened(), model.folds().closed());
    model.playing.set(false);
    if (shown != null) {
      workbench
          .chooseExport(ending)
          .ifPresent(
              file ->
                  write(
                      file,
                      () ->
                          NetworkFiles.write(
                              shown.moment().network(), folds, Exporter.DEFAULT, file)));
    }
  }

  private void growth() {
    model.playing.set(false);
    Path file = workbench.chooseExport("gif").orElse(null);
    if (file != null) {
      model.film(
          film ->
              write(
                  file,
                  () -> {
                    film.write(Exporter.DEFAULT.palette(), file);
                    return List.of();
                  }));
    }
  }

  private void write(Path file, Writing writing) {
    workbench.say("Writing " + file.getFileName() + "…");
    workbench
        .exports()
        .submit(
            () -> {
              try {
                return writing.run();
              } catch (IOException e) {
                throw new ModelError(
                    ModelError.FAIL, "cannot write " + file + ": " + AtomicFiles.reason(e));
              }
            },
            warnings ->
                workbench.say(String.join(". ", "Wrote " + file, String.join("; ", warnings))),
            workbench::alert);
  }
}
