package dev.contractum.app.shell;

import dev.contractum.app.store.Document;
import dev.contractum.app.store.Workspace;
import dev.contractum.model.source.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The commands of the File menu, with the questions that they must ask. */
final class FileActions {
  private final Stage stage;
  private final Workspace workspace;
  private final FileDialogs dialogs;
  private final Consumer<String> say;
  private @Nullable Path exportFolder;

  FileActions(Stage stage, Workspace workspace, FileDialogs dialogs, Consumer<String> say) {
    this.stage = stage;
    this.workspace = workspace;
    this.dialogs = dialogs;
    this.say = say;
  }

  void open() {
    dialogs.toOpen(folder()).ifPresent(this::open);
  }

  void open(Path file) {
    workspace.open(file, opened -> {});
  }

  void save(Document document, Runnable then) {
    if (document.needsFile()) {
      saveAs(document, then);
    } else {
      workspace.save(document, () -> saved(document, then));
    }
  }

  void saveAs(Document document, Runnable then) {
    dialogs
        .toWrite(folder(), document.name().get())
        .ifPresent(file -> workspace.saveAs(document, file, () -> saved(document, then)));
  }

  private void saved(Document document, Runnable then) {
    say.accept("Saved " + document.path());
    then.run();
  }

  void close(Document document) {
    if (!document.modified().get()) {
      workspace.discard(document);
      return;
    }
    var save = new ButtonType("Save", ButtonBar.ButtonData.YES);
    var discard = new ButtonType("Discard", ButtonBar.ButtonData.NO);
    Alert question = question("Save the changes to " + document.name().get() + "?", save, discard);
    question
        .resultProperty()
        .addListener(
            (property, old, answer) -> {
              if (answer == save) {
                Platform.runLater(() -> save(document, () -> workspace.discard(document)));
              } else if (answer == discard) {
                workspace.discard(document);
              }
            });
    question.show();
  }

  /** Asks before a quit that would lose text, because it could not be kept for the next start. */
  boolean mayLoseUnsaved(Diagnostic failure) {
    if (workspace.documents().stream().noneMatch(document -> document.modified().get())) {
      return true;
    }
    var quit = new ButtonType("Quit and lose them", ButtonBar.ButtonData.NO);
    String text = "Your unsaved changes cannot be kept for the next start: " + failure.message();
    return question(text, quit).showAndWait().filter(quit::equals).isPresent();
  }

  private Alert question(String text, ButtonType... answers) {
    var question = new Alert(Alert.AlertType.NONE, text, answers);
    question.getButtonTypes().add(ButtonType.CANCEL);
    question.setTitle("Contractum");
    question.initOwner(stage);
    return question;
  }

  Optional<Path> chooseExport(String extension) {
    Document document = workspace.front().get();
    String stem = document == null ? "graph" : document.name().get().replaceFirst("\\.\\w+$", "");
    String ending = "." + extension;
    Optional<Path> chosen =
        dialogs.toWrite(exportFolder == null ? folder() : exportFolder, stem + ending);
    while (chosen.isPresent() && !chosen.get().toString().endsWith(ending)) {
      Path whole = Path.of(chosen.get() + ending);
      // The dialog asked about replacing another name than this, so it must ask again.
      chosen =
          Files.exists(whole)
              ? dialogs.toWrite(whole.getParent(), String.valueOf(whole.getFileName()))
              : Optional.of(whole);
    }
    chosen.ifPresent(file -> exportFolder = file.getParent());
    return chosen;
  }

  private @Nullable Path folder() {
    Document document = workspace.front().get();
    Path near = document == null || document.needsFile() ? null : document.path();
    if (near == null && !workspace.recent().isEmpty()) {
      near = workspace.recent().get(0);
    }
    return near == null ? null : near.getParent();
  }

  /** Opens files that are dropped anywhere on the window. */
  void acceptDrops(Scene scene) {
    scene.addEventFilter(
        DragEvent.DRAG_OVER,
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
          }
        });
    scene.addEventFilter(
        DragEvent.DRAG_DROPPED,
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.getDragboard().getFiles().forEach(file -> open(file.toPath()));
            event.setDropCompleted(true);
            event.consume();
          }
        });
  }
}
