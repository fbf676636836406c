package dev.contractum.app.shell;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks the user for files. */
public interface FileDialogs {
  Optional<Path> toOpen(@Nullable Path folder);

  Optional<Path> toWrite(@Nullable Path folder, String suggestedName);
}
