package dev.contractum.app.graph;

import dev.contractum.app.canvas.Camera;
import dev.contractum.app.canvas.Pointer;
import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.app.session.Option;
import dev.contractum.app.session.Start;
import dev.contractum.app.ui.Controls;
import dev.contractum.model.graph.Graph;
import dev.contractum.viz.graph.Emphasis;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The graph on its canvas: what stands out, and what the mouse and the arrow keys do. */
final class GraphCanvas implements Pointer {
  private static final double EDGE_REACH_PIXELS = 6;

  /** In a larger graph, hit tests at each move of the mouse would cost frames. */
  private static final int MOST_HOVERED = 20_000;

  private final GraphModel model;
  private final Drawer drawer;
  private final Finder finder;
  private final SceneCanvas canvas;
  private boolean revealPending;

  GraphCanvas(GraphModel model, Drawer drawer, Finder finder, ObservableValue<Boolean> dark) {
    this.model = model;
    this.drawer = drawer;
    this.finder = finder;
    canvas = Controls.named("graph", new SceneCanvas(dark));
    canvas.setAccessibleText("Reduction graph");
    canvas.setPointer(this);
    canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    drawer.picture().addListener((property, old, current) -> pictureChanged(old, current));
    model
        .selection()
        .addListener(
            (property, old, current) -> {
              revealPending = current.reveal();
              refresh();
            });
    model.details().addListener((property, old, current) -> refresh());
    model.chosenStep().addListener((property, old, current) -> refresh());
    finder.hits().addListener((property, old, current) -> refresh());
  }

  SceneCanvas canvas() {
    return canvas;
  }

  /** Shows the whole graph if it can then be read, and else its start. */
  static void frameStart(SceneCanvas canvas) {
    canvas.frameAround(scene -> scene instanceof GraphScene graph ? graph.box(0) : scene.bounds());
  }

  private void pictureChanged(@Nullable Picture old, @Nullable Picture current) {
    if (current != null) {
      Start start = current.grown().start();
      if (old == null || (old.grown().start() != start && !start.continued())) {
        frameStart(canvas);
      } else if (!canvas.isFraming() && old.grown() != current.grown()) {
        holdStill(old, current);
      }
    }
    refresh();
  }

  /** Moves the camera with the selected node, or the start, when a new layout has moved that. */
  private void holdStill(Picture old, Picture current) {
    int anchor =
        old.grown().start() == current.grown().start() ? model.selection().get().node() : 0;
    boolean inBoth = old.shown(anchor) >= 0 && current.shown(anchor) >= 0;
    Rect before = old.scene().box(inBoth ? old.shown(anchor) : 0);
    Rect after = current.scene().box(inBoth ? current.shown(anchor) : 0);
    Camera camera = canvas.camera();
    canvas.setCamera(
        new Camera(
            camera.x() + after.centreX() - before.centreX(),
            camera.y() + after.centreY() - before.centreY(),
            camera.zoom()));
  }

  /** The picture, unless it is of an earlier start, whose node numbers mean something else. */
  private @Nullable Picture livePicture() {
    Picture picture = drawer.picture().getValue();
    Grown grown = model.grown().getValue();
    return picture != null && grown != null && picture.grown().start() == grown.start()
        ? picture
        : null;
  }

  private void refresh() {
    Picture picture = livePicture();
    if (picture == null) {
      if (drawer.picture().getValue() == null) {
        canvas.show(null);
      }
      return;
    }
    int selected = picture.shown(model.selection().get().node());
    Emphasis colours = colours(picture);
    canvas.show(
        picture.scene().with(selected < 0 ? colours : selecting(colours, picture, selected)));
    if (revealPending && selected >= 0) {
      revealPending = false;
      canvas.reveal(picture.scene().box(selected));
    }
  }

  /** The model's own colours, under those of the search. */
  Emphasis colours(Picture picture) {
    Emphasis own = picture.grown().emphasis(picture::original);
    Finder.Hits hits = finder.hits().getValue();
    if (hits == null || hits.start() != picture.grown().start()) {
      return own;
    }
    return own.withNodeInk(
        node -> hits.marked().get(picture.original(node)) ? Ink.ORANGE : own.nodeInk().apply(node));
  }

  private Emphasis selecting(Emphasis base, Picture picture, int selected) {
    Graph graph = picture.scene().graph();
    Selection selection = model.selection().get();
    int target = picture.shown(selection.target());
    int edge = target < 0 ? -1 : graph.edge(selected, target);
    Set<Integer> edges =
        edge >= 0
            ? Set.of(edge)
            : Arrays.stream(graph.paths().to(selected)).boxed().collect(Collectors.toSet());
    var marks = new ArrayList<Emphasis.Mark>();
    Details details = model.details().getValue();
    Optional<Option> step = model.step();
    boolean plain =
        picture.grown().texts() == null && picture.original(selected) == selection.node();
    if (details != null && details.node() == selection.node() && step.isPresent() && plain) {
      int result = details.targets().get(model.chosenStep().get());
      int shown = picture.shown(result);
      for (List<Integer> path : step.get().changed()) {
        marks.add(new Emphasis.Mark(selected, path, Ink.REDEX));
        if (shown >= 0 && shown != selected && picture.original(shown) == result) {
          marks.add(new Emphasis.Mark(shown, path, Ink.CONTRACTUM));
        }
      }
    }
    return base.withSelection(Set.of(selected), edges).withMarks(marks);
  }

  @Override
  public void click(double x, double y, int count) {
    Picture picture = livePicture();
    if (picture == null) {
      return;
    }
    int node = picture.scene().nodeAt(x, y);
    int edge = node >= 0 ? -1 : edgeAt(picture, x, y);
    Graph graph = picture.scene().graph();
    if (node >= 0) {
      model.selection().set(Selection.of(picture.original(node), false));
      if (count == 2) {
        model.expand(picture.original(node));
      }
    } else if (edge >= 0) {
      int from = picture.original(graph.source(edge));
      model.selection().set(new Selection(from, picture.original(graph.target(edge)), false));
    } else if (count == 2) {
      canvas.setCamera(
          canvas.camera().zoomed(3, canvas.camera().viewX(x), canvas.camera().viewY(y)));
    } else {
      model.selection().set(Selection.NONE);
    }
  }

  private int edgeAt(Picture picture, double x, double y) {
    double zoom = canvas.camera().zoom();
    return isNear() ? picture.scene().edgeAt(x, y, EDGE_REACH_PIXELS / zoom) : -1;
  }

  /** From afar, the mouse is over some node or edge nearly everywhere, and should still pan. */
  private boolean isNear() {
    return canvas.camera().zoom() > 0.25;
  }

  @Override
  public @Nullable Grip grab(double x, double y) {
    Picture picture = livePicture();
    int node = (picture == null || !isNear()) ? -1 : picture.scene().nodeAt(x, y);
    return node < 0 ? null : (dx, dy) -> drawer.move(node, dx, dy);
  }

  @Override
  public boolean isActive(double x, double y) {
    Picture picture = livePicture();
    return picture != null
        && picture.scene().graph().nodeCount() <= MOST_HOVERED
        && (picture.scene().nodeAt(x, y) >= 0 || edgeAt(picture, x, y) >= 0);
  }

  private void key(KeyEvent event) {
    Picture picture = livePicture();
    if (picture == null || event.isShiftDown() || event.isShortcutDown()) {
      return;
    }
    int node = model.selection().get().node();
    if (event.getCode().isArrowKey()) {
      int shown = picture.shown(node);
      int next = shown < 0 ? 0 : Neighbours.towards(picture.scene(), shown, event.getCode());
      model.selection().set(Selection.of(picture.original(next), true));
    } else if (event.getCode() == KeyCode.ENTER && node >= 0) {
      model.expand(node);
    } else if (event.getCode() == KeyCode.HOME) {
      model.selection().set(Selection.of(0, true));
    } else if (event.getCode() == KeyCode.ESCAPE) {
      model.selection().set(Selection.NONE);
    } else {
      return;
    }
    event.consume();
  }
}
