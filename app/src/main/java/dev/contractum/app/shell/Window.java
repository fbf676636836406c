package dev.contractum.app.shell;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/** Opens the window. This class does not extend {@code Application}, so it loads without JavaFX. */
public final class Window {
  /** JavaFX warns at each start that it is on the class path. A logger must be held to stay set. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private Window() {}

  /** Shows the file, or else the last work or an example, and returns when the window is closed. */
  public static void open(@Nullable Path file) {
    TOOLKIT_LOG.setLevel(Level.SEVERE);
    Application.launch(
        WindowApplication.class, file == null ? new String[0] : new String[] {file.toString()});
  }
}
