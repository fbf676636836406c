package dev.contractum.app.bench;

import dev.contractum.app.cli.ModelFiles;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Source;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.graph.GraphStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Times exploring, laying out and painting the interleave graphs, beside Redex's {@code traces/ps}.
 */
final class DrawingTimes {
  private final Path folder;
  private final boolean hasDisplay = System.getenv("DISPLAY") != null;

  DrawingTimes(Path folder) {
    this.folder = folder;
  }

  void print() throws IOException {
    Model model =
        EngineThreads.call(
            () ->
                ModelFiles.load(
                    folder.resolve("interleave.rkt"), List.of(), new ModelListener() {}));
    Table.begin(
        "states",
        "`traces/ps`",
        "explore",
        "lay out",
        "frames a second, far / middle / near / zooming");
    for (int threads : List.of(3, 4, 6, 7)) {
      long start = System.nanoTime();
      Graph graph = EngineThreads.call(() -> explore(model, threads));
      long explored = System.nanoTime();
      GraphScene scene = EngineThreads.call(() -> GraphScene.of(graph, GraphStyle.DEFAULT));
      long placed = System.nanoTime();
      Table.row(
          Table.number("%,.0f", graph.nodeCount()),
          threads == 3 ? redex(threads) : "not run",
          Table.time((explored - start) / 1e9),
          Table.time((placed - explored) / 1e9) + " (" + scene.layout().title() + ")",
          hasDisplay ? FrameRates.of(scene) : Table.ABSENT);
    }
    if (hasDisplay) {
      FrameRates.finish();
    }
  }

  private static Graph explore(Model model, int threads) {
    Explorer explorer = new Explorer(model.relation("step"));
    explorer.addRoot(model.term(Source.of("term", ",(racers " + threads + ")")));
    explorer.expandAll(Explorer.UNLIMITED);
    return explorer.snapshot();
  }

  private String redex(int threads) throws IOException {
    if (!hasDisplay || !Run.isInstalled("racket")) {
      return Table.ABSENT;
    }
    Path picture = Files.createTempFile("bench", ".ps");
    try {
      String script = folder.resolve("traces.rkt").toString();
      List<String> command =
          List.of("racket", script, Integer.toString(threads), picture.toString());
      return Table.time(Run.of(command).workSeconds());
    } finally {
      Files.delete(picture);
    }
  }
}
