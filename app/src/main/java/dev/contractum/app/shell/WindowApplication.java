package dev.contractum.app.shell;

import dev.contractum.app.store.Folders;
import dev.contractum.app.store.Settings;
import dev.contractum.app.ui.Theme;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The JavaFX application: one shell, on the user's own folders. */
public final class WindowApplication extends Application {
  private final Folders folders = Folders.ofUser();
  private Settings settings = Settings.DEFAULT;

  @Override
  public void init() {
    settings = Settings.read(folders);
    // The interface's thread has nothing else to do while the fonts load.
    Platform.runLater(() -> Theme.applyBase(settings.dark()));
    Theme.loadFonts();
  }

  @Override
  public void start(Stage stage) {
    List<String> arguments = getParameters().getRaw();
    var shell = new Shell(stage, new Surroundings(folders, settings, new SystemDialogs(stage)));
    FirstPicture.announceIfAsked(stage.getScene());
    shell.show(arguments.isEmpty() ? null : Path.of(arguments.get(0)));
  }
}
