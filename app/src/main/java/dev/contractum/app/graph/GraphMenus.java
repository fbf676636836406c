package dev.contractum.app.graph;

import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.ExportMenu;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.Projection;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.graph.GraphStyle;
import dev.contractum.viz.layout.Direction;
import dev.contractum.viz.layout.Layout;
import dev.contractum.viz.scene.Scene;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The Layout and Export menus of the Graph tab. */
final class GraphMenus {
  /** How much of the graph an export shows. */
  private enum Part {
    WHOLE,
    PATH,
    AROUND
  }

  private GraphMenus() {}

  static MenuButton layout(Drawer drawer, SceneCanvas canvas) {
    var layout = new SimpleObjectProperty<>(Layout.AUTO);
    var direction = new SimpleObjectProperty<>(Direction.TOP_DOWN);
    var width = new SimpleObjectProperty<>(GraphStyle.DEFAULT.termWidth());
    var names = new SimpleBooleanProperty(true);
    layout.addListener((property, old, chosen) -> drawer.restyle(s -> s.withLayout(chosen)));
    direction.addListener((property, old, way) -> drawer.restyle(s -> s.withDirection(way)));
    width.addListener((property, old, columns) -> drawer.restyle(s -> s.withTermWidth(columns)));
    names.addListener((property, old, shown) -> drawer.restyle(s -> s.withRuleNames(shown)));
    var folded = new CheckMenuItem("Fold straight chains");
    folded.setOnAction(event -> drawer.setFolded(folded.isSelected()));
    drawer
        .look()
        .addListener(
            (property, old, look) -> {
              folded.setSelected(look.foldChains());
              GraphCanvas.frameStart(canvas);
            });
    MenuButton menu = Controls.named("layout", Controls.menu("Layout", "How the graph is drawn"));
    for (Layout each : Layout.values()) {
      menu.getItems().add(Controls.radio(each.title(), layout, each));
    }
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            Controls.radio("Top down", direction, Direction.TOP_DOWN),
            Controls.radio("Left to right", direction, Direction.LEFT_RIGHT),
            new SeparatorMenuItem(),
            Controls.radio("Narrow boxes", width, 30),
            Controls.radio("Usual boxes", width, GraphStyle.DEFAULT.termWidth()),
            Controls.radio("Wide boxes", width, 100),
            new SeparatorMenuItem(),
            Controls.check("Rule names", names),
            folded);
    return menu;
  }

  static MenuButton export(Workbench workbench, GraphModel model, Drawer drawer, GraphCanvas view) {
    var part = new SimpleObjectProperty<>(Part.WHOLE);
    var menu =
        new ExportMenu(
            workbench,
            true,
            () ->
                Optional.ofNullable(drawer.picture().getValue())
                    .map(picture -> subject(picture, part.get(), model, drawer, view)));
    List<MenuItem> parts =
        List.of(
            Controls.radio("The path to the selection", part, Part.PATH),
            Controls.radio("The selection and its steps", part, Part.AROUND));
    parts.forEach(item -> item.disableProperty().bind(model.selection().map(Selection::isEmpty)));
    model
        .selection()
        .addListener((property, old, now) -> part.set(now.isEmpty() ? Part.WHOLE : part.get()));
    menu.getItems()
        .addAll(new SeparatorMenuItem(), Controls.radio("The whole graph", part, Part.WHOLE));
    menu.getItems().addAll(parts);
    return Controls.named("export", menu);
  }

  private static Supplier<Scene> subject(
      Picture picture, Part part, GraphModel model, Drawer drawer, GraphCanvas view) {
    Grown grown = model.grown().getValue();
    if (part == Part.WHOLE || grown == null) {
      GraphScene scene = picture.scene().with(view.colours(picture));
      return () -> scene;
    }
    int node = model.selection().get().node();
    Look look = drawer.look().getValue();
    return () -> {
      Graph graph = grown.graph();
      Set<Integer> around = new HashSet<>(Set.of(node));
      IntStream.range(graph.firstEdge(node), graph.endEdge(node))
          .map(graph::target)
          .forEach(around::add);
      Projection shown =
          part == Part.PATH ? Projection.path(graph, node) : Projection.select(graph, around);
      GraphStyle style = look.styleFor(grown, shown).withLayout(Layout.AUTO);
      return GraphScene.of(shown.graph(), style).with(grown.emphasis(shown::original));
    };
  }
}
