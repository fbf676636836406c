package dev.contractum.app.stream;

import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.ExportMenu;
import dev.contractum.model.stream.Network;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.stream.Film;
import dev.contractum.viz.stream.Folds;
import dev.contractum.viz.stream.NetworkFiles;
import dev.contractum.viz.stream.Picture;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The Export menu: the network as it stands, or its growth up to here. */
final class Exports {
  final ExportMenu menu;
  private final StreamsModel model;

  Exports(StreamsModel model, Workbench workbench) {
    this.model = model;
    menu = new ExportMenu(workbench, false, () -> network().map(this::picture));
    menu.setOnShowing(event -> model.playing.set(false));
    menu.getItems()
        .addAll(
            0,
            List.of(
                Controls.item("Growth as animated GIF…", () -> model.film(this::save)),
                Controls.item("Text…", () -> save("txt")),
                Controls.item("Graphviz DOT…", () -> save("dot"))));
  }

  private Optional<Network> network() {
    return Optional.ofNullable(model.shown.get()).map(shown -> shown.moment().network());
  }

  /** A page has room for more than the window, but keeps what the user opened and closed. */
  private Supplier<Scene> picture(Network network) {
    Folds folds = new Folds(Folds.PAGE.budget(), model.folds().opened(), model.folds().closed());
    return () -> Picture.of(network, folds).scene(null);
  }

  private void save(String ending) {
    network()
        .ifPresent(
            network ->
                menu.save(
                    ending,
                    1,
                    (exporter, file) -> NetworkFiles.write(network, Folds.PAGE, exporter, file)));
  }

  private void save(Film film) {
    menu.save(
        "gif",
        1,
        (exporter, file) -> {
          film.write(exporter.palette(), file);
          return List.of();
        });
  }
}
