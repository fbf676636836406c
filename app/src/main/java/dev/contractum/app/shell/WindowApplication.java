package dev.contractum.app.shell;

import dev.contractum.app.store.Folders;
import dev.contractum.app.store.Settings;
import dev.contractum.app.ui.Theme;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.viz.layout.Direction;
import dev.contractum.viz.layout.Layout;
import dev.contractum.viz.layout.LayoutGraph;
import dev.contractum.viz.scene.Face;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Application;
import javafx.stage.Stage;

/** The JavaFX application: one shell, on the user's own folders. */
public final class WindowApplication extends Application {
  private final Folders folders = Folders.ofUser();
  private Settings settings = Settings.DEFAULT;

  @Override
  public void init() {
    settings = Settings.read(folders);
    Theme.loadFonts();
    EngineThreads.create("warm-up", WindowApplication::warmUp).start();
  }

  /**
   * The first tidy layout spends a second loading classes, which can overlap the window's start.
   */
  private static void warmUp() {
    var graph = new LayoutGraph();
    graph.addEdge(graph.addNode(1, 1), graph.addNode(1, 1), Face.SANS.width("rule", 1), 1);
    Layout.TIDY.place(graph, Direction.TOP_DOWN);
  }

  @Override
  public void start(Stage stage) {
    List<String> arguments = getParameters().getRaw();
    var shell = new Shell(stage, new Surroundings(folders, settings, new SystemDialogs(stage)));
    shell.show(arguments.isEmpty() ? null : Path.of(arguments.get(0)));
  }
}
