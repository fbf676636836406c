package dev.contractum.app.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The platform's own file dialogs. */
record SystemDialogs(Stage owner) implements FileDialogs {
  @Override
  public Optional<Path> toOpen(@Nullable Path folder) {
    FileChooser chooser = chooser("Open a model", folder);
    chooser
        .getExtensionFilters()
        .addAll(
            new FileChooser.ExtensionFilter("Redex models", "*.rkt", "*.ss", "*.scm"),
            new FileChooser.ExtensionFilter("All files", "*"));
    return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
  }

  @Override
  public Optional<Path> toWrite(@Nullable Path folder, String suggestedName) {
    FileChooser chooser = chooser("Save as", folder);
    chooser.setInitialFileName(suggestedName);

    String kind = "*" + suggestedName.substring(Math.max(0, suggestedName.lastIndexOf('.')));
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind, kind));
    return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
  }

  private static FileChooser chooser(String title, @Nullable Path folder) {
    var chooser = new FileChooser();
    chooser.setTitle(title);
    if (folder != null && Files.isDirectory(folder)) {
      chooser.setInitialDirectory(folder.toFile());
    }
    return chooser;
  }
}
