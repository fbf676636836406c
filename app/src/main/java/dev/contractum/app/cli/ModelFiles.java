package dev.contractum.app.cli;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.load.Models;
import dev.contractum.model.reader.SavedText;
import dev.contractum.model.source.AtomicFiles;
import dev.contractum.model.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Opens the files that the command line names. */
public final class ModelFiles {
  private ModelFiles() {}

  /** Reads a model and runs its top level, but none of its submodules. */
  public static Model load(Path file, List<String> arguments, ModelListener listener) {
    return Models.load(read(file), listener, arguments);
  }

  static Source read(Path file) {
    if (Files.isDirectory(file)) {
      throw new WrongCall(file + " is a folder, not a model");
    }
    try {
      return new Source(file.toString(), file.toAbsolutePath(), SavedText.read(file).text());
    } catch (IOException e) {
      throw new WrongCall("cannot read " + file + ": " + AtomicFiles.reason(e));
    }
  }
}
