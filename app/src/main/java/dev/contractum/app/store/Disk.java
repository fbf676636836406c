package dev.contractum.app.store;

import dev.contractum.model.reader.SavedText;
import dev.contractum.model.source.AtomicFiles;
import dev.contractum.model.source.ModelError;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads and writes whole files, and words their failures for the user. */
final class Disk {
  private Disk() {}

  /** Null if there is no such file. */
  static @Nullable SavedText read(Path file) {
    try {
      return SavedText.read(file);
    } catch (NoSuchFileException absent) {
      return null;
    } catch (IOException e) {
      throw failure("read", file, e);
    }
  }

  static void write(Path file, byte[] bytes) {
    try {
      AtomicFiles.write(file, bytes);
    } catch (IOException e) {
      throw failure("write", file, e);
    }
  }

  static ModelError failure(String verb, Path file, IOException cause) {
    return new ModelError(
        "exn:fail:filesystem", "cannot " + verb + " " + file + ": " + AtomicFiles.reason(cause));
  }
}
