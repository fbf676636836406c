package dev.contractum.app.graph;

import dev.contractum.app.canvas.Pointer;
import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Words;
import dev.contractum.viz.graph.Emphasis;
import dev.contractum.viz.graph.GraphScene;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/** One of the two graphs of the Compare tab. */
final class ComparedGraph extends BorderPane implements Pointer {
  /** A taller graph is shown from its start, since all of it would be too small to read. */
  private static final double TALLEST_FITTED = 1400;

  private final ObjectProperty<@Nullable Grown> grown = new SimpleObjectProperty<>();
  private final Drawer drawer;
  private final SceneCanvas canvas;
  private final IntConsumer clicked;

  /** {@code clicked} is given the node under a click, or -1. */
  ComparedGraph(Workbench workbench, String id, IntConsumer clicked) {
    this.clicked = clicked;
    drawer = new Drawer(workbench.session(), grown);
    canvas = Controls.named(id, new SceneCanvas(workbench.dark()));
    canvas.setPointer(this);
    Label title = Controls.text("", "half-title");
    title
        .textProperty()
        .bind(
            grown
                .map(g -> g.relationName() + ": " + Words.count(g.summary().states(), "term"))
                .orElse(""));
    drawer.restyle(style -> style.withTermWidth(36));
    drawer.picture().addListener((property, old, picture) -> drawn(picture));
    setTop(title);
    setCenter(canvas);
  }

  private void drawn(@Nullable Picture picture) {
    canvas.show(picture == null ? null : picture.scene());
    if (picture != null && picture.scene().bounds().height() > TALLEST_FITTED) {
      GraphCanvas.frameStart(canvas);
    } else {
      canvas.fit();
    }
  }

  void show(@Nullable Grown explored) {
    grown.set(explored);
  }

  /** Marks a node and a shortest path to it, or with -1 none. */
  void select(int node, boolean reveal) {
    Picture picture = livePicture();
    if (picture == null) {
      return;
    }
    GraphScene scene = picture.scene();
    if (node < 0) {
      canvas.show(scene);
      return;
    }
    Set<Integer> path =
        Arrays.stream(scene.graph().paths().to(node)).boxed().collect(Collectors.toSet());
    canvas.show(scene.with(Emphasis.NONE.withSelection(Set.of(node), path)));
    if (reveal) {
      canvas.reveal(scene.box(node));
    }
  }

  /** The picture, unless it is still that of an earlier graph, whose nodes have other numbers. */
  private @Nullable Picture livePicture() {
    Picture picture = drawer.picture().getValue();
    return picture != null && picture.grown() == grown.get() ? picture : null;
  }

  private int nodeAt(double x, double y) {
    Picture picture = livePicture();
    return picture == null ? -1 : picture.scene().nodeAt(x, y);
  }

  @Override
  public void click(double x, double y, int count) {
    clicked.accept(nodeAt(x, y));
  }

  @Override
  public boolean isActive(double x, double y) {
    return nodeAt(x, y) >= 0;
  }

  void close() {
    drawer.close();
  }
}
