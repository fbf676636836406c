package dev.contractum.model.racket.module;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the source of a collection's module: in {@code PLTCOLLECTS}, then in an installed Racket.
 */
public final class CollectionFolders {
  private final List<Path> roots = new ArrayList<>();
  private final List<Path> installations = new ArrayList<>();

  public CollectionFolders(Map<String, String> environment) {
    roots.addAll(folders(environment.get("PLTCOLLECTS")));
    for (Path folder : folders(environment.get("PATH"))) {
      for (String program : List.of("racket", "Racket.exe")) {
        addInstallation(folder.resolve(program));
      }
    }
  }

  private static List<Path> folders(@Nullable String searchPath) {
    List<Path> folders = new ArrayList<>();
    for (String entry :
        searchPath == null ? new String[0] : searchPath.split(File.pathSeparator, -1)) {
      if (!entry.isEmpty() && new File(entry).isDirectory()) {
        folders.add(Path.of(entry));
      }
    }
    return folders;
  }

  private void addInstallation(Path program) {
    try {
      if (Files.isRegularFile(program)) {
        Path folder = program.toRealPath().resolveSibling("");
        for (String packages : List.of("../share/racket/pkgs", "../share/pkgs", "share/pkgs")) {
          installations.add(folder.resolve(packages).normalize());
        }
      }
    } catch (IOException unreadable) {
      // An installation that cannot be read has no collections to offer.
    }
  }

  /** The file for a path such as {@code redex/examples/stlc.rkt}, or null. */
  public @Nullable Path find(String file) {
    for (Path root : roots) {
      if (Files.isRegularFile(root.resolve(file))) {
        return root.resolve(file);
      }
    }
    // Racket's own libraries need its whole run-time system; only its models can be loaded here.
    if (!file.startsWith("redex/examples/")
        && !file.startsWith("redex/benchmark/models/")
        && !file.startsWith("redex/tests/")) {
      return null;
    }
    for (Path packages : installations) {
      File[] installed = packages.toFile().listFiles();
      for (File folder : installed == null ? new File[0] : installed) {
        if (Files.isRegularFile(folder.toPath().resolve(file))) {
          return folder.toPath().resolve(file);
        }
      }
    }
    return null;
  }
}
