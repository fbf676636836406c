package dev.contractum.app.shell;

import dev.contractum.app.session.Worker;
import dev.contractum.app.store.Settings;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The settings while the window is open. They are written at each change. */
final class Preferences {
  private static final int LEAST_WIDTH = 900;
  private static final int LEAST_HEIGHT = 540;

  private final Stage stage;
  private final Surroundings surroundings;
  private final ObservableList<Path> recent;
  private final Worker files;
  private final BooleanProperty dark = new SimpleBooleanProperty();
  private final IntegerProperty fontSize = new SimpleIntegerProperty();

  Preferences(Stage stage, Surroundings surroundings, ObservableList<Path> recent, Worker files) {
    this.stage = stage;
    this.surroundings = surroundings;
    this.recent = recent;
    this.files = files;
    dark.set(surroundings.settings().dark());
    fontSize.set(surroundings.settings().fontSize());
    recent.setAll(surroundings.settings().recent());
    stage.setMinWidth(LEAST_WIDTH);
    stage.setMinHeight(LEAST_HEIGHT);
    dark.addListener((property, old, current) -> save());
    fontSize.addListener((property, old, current) -> save());
    recent.addListener((InvalidationListener) changed -> save());
  }

  BooleanProperty dark() {
    return dark;
  }

  /** The inline style that gives an editor the chosen font size. */
  ObservableValue<String> codeStyle() {
    return fontSize.map(size -> "-fx-font-size: " + size + "px;");
  }

  void growFont(int by) {
    fontSize.set(
        Math.max(Settings.SMALLEST_FONT, Math.min(Settings.LARGEST_FONT, fontSize.get() + by)));
  }

  void resetFont() {
    fontSize.set(Settings.DEFAULT.fontSize());
  }

  double width() {
    double room = Screen.getPrimary().getVisualBounds().getWidth();
    return Math.min(room, Math.max(LEAST_WIDTH, surroundings.settings().width()));
  }

  double height() {
    double room = Screen.getPrimary().getVisualBounds().getHeight();
    return Math.min(room, Math.max(LEAST_HEIGHT, surroundings.settings().height()));
  }

  /** A failure is passed over: recovery reports an unwritable folder, and matters more. */
  void save() {
    Scene scene = stage.getScene();
    var settings =
        new Settings(
            dark.get(),
            fontSize.get(),
            (int) scene.getWidth(),
            (int) scene.getHeight(),
            List.copyOf(recent));
    files.perform(() -> settings.write(surroundings.folders()), () -> {}, failure -> {});
  }
}
