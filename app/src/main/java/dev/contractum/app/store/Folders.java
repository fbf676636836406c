package dev.contractum.app.store;

import java.nio.file.Path;
import java.util.Map;

/**
 * Where the window keeps its own files.
 *
 * @param state for what is not worth backing up: open tabs, unsaved text, copies of the examples
 */
public record Folders(Path settings, Path state) {
  /** The platform's usual folders for this user. */
  public static Folders ofUser() {
    return of(
        System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
  }

  /** Everything in one folder. */
  public static Folders under(Path folder) {
    return new Folders(folder, folder);
  }

  static Folders of(String system, Path home, Map<String, String> environment) {
    if (system.startsWith("Mac")) {
      return under(home.resolve("Library/Application Support/Contractum"));
    } else if (system.startsWith("Windows")) {
      return new Folders(
          named(environment, "APPDATA", home.resolve("AppData/Roaming")).resolve("Contractum"),
          named(environment, "LOCALAPPDATA", home.resolve("AppData/Local")).resolve("Contractum"));
    }
    return new Folders(
        named(environment, "XDG_CONFIG_HOME", home.resolve(".config")).resolve("contractum"),
        named(environment, "XDG_STATE_HOME", home.resolve(".local/state")).resolve("contractum"));
  }

  private static Path named(Map<String, String> environment, String variable, Path otherwise) {
    Path named = Path.of(environment.getOrDefault(variable, ""));
    return named.isAbsolute() ? named : otherwise;
  }
}
