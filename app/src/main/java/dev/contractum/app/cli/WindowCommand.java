package dev.contractum.app.cli;

import dev.contractum.app.shell.Window;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens the window, or says what is missing for one. Only this class leads to JavaFX. */
final class WindowCommand {
  private static final String WITHOUT =
      """

      Exploring and exporting need no window:
        contractum examples models
        contractum graph models/lambda.rkt -o lambda.svg\
      """;

  private WindowCommand() {}

  static int open(@Nullable Path file, Terminal terminal) {
    String obstacle = obstacle(System.getProperty("os.name", ""), System.getenv());
    if (obstacle == null) {
      try {
        Window.open(file);
        return Status.OK;
      } catch (RuntimeException | LinkageError e) {
        obstacle = explain(e);
        if (obstacle == null) {
          throw e;
        }
      }
    }
    terminal.errorLine("contractum: " + obstacle + "\n" + WITHOUT);
    return Status.FAILED;
  }

  static @Nullable String obstacle(String system, Map<String, String> environment) {
    if (system.startsWith("Linux") && environment.getOrDefault("DISPLAY", "").isEmpty()) {
      return """
          the window needs a display, and DISPLAY is not set.
          Start it from a desktop (under Wayland, install xwayland), connect with ssh -X, or use a
          virtual display: apt install xvfb libgtk-3-0, then xvfb-run contractum.\
          """;
    }
    return null;
  }

  /** What a failure of the toolkit's start means to the user; null if it is no such failure. */
  static @Nullable String explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String message = String.valueOf(cause.getMessage());
      if (message.contains("Unable to open DISPLAY")) {
        return "cannot open the display "
            + System.getenv("DISPLAY")
            + ". Check DISPLAY, or connect with ssh -X.";
      }
      if (cause instanceof UnsatisfiedLinkError
          || message.contains("GTK")
          || message.contains("No toolkit found")) {
        return """
            the window needs GTK 3, which could not be loaded. Install it:
              Debian, Ubuntu   apt install libgtk-3-0 libxtst6
              Fedora           dnf install gtk3 libXtst
              Arch             pacman -S gtk3 libxtst\
            """;
      }
    }
    return null;
  }
}
