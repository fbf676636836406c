package dev.contractum.app.shell;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.load.Models;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Source;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.graph.GraphStyle;
import dev.contractum.viz.scene.Face;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/** Opens the window. This class does not extend {@code Application}, so it loads without JavaFX. */
public final class Window {
  /** JavaFX warns at each start that it is on the class path. A logger must be held to stay set. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private static final String SMALLEST_MODEL =
      """
      #lang racket
      (require redex)
      (define-language L (n ::= v (s n)) (v ::= z))
      (define down (reduction-relation L (--> (s n) n "down")))
      """;

  private Window() {}

  /** Shows the file, or else the last work or an example, and returns when the window is closed. */
  public static void open(@Nullable Path file) {
    TOOLKIT_LOG.setLevel(Level.SEVERE);
    EngineThreads.create("warm-up", Window::warmUp).start();
    Application.launch(
        WindowApplication.class, file == null ? new String[0] : new String[] {file.toString()});
  }

  /**
   * The first graph spends most of its time loading classes and fonts, which overlaps the toolkit's
   * start.
   */
  private static void warmUp() {
    Model model = Models.load(Source.of("warm-up", SMALLEST_MODEL), new ModelListener() {});
    var explorer = new Explorer(model.relations().get(0).value());
    explorer.addRoot(model.term(Source.of("term", "(s (s z))")));
    explorer.expandAll(Explorer.UNLIMITED);
    GraphScene.of(explorer.snapshot(), GraphStyle.DEFAULT, null);
    Face.SANS_BOLD.width("value", 1);
  }
}
