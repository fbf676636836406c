package dev.contractum.app.graph;

import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.app.session.Shortcut;
import dev.contractum.app.session.ViewTab;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Banner;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.NoTerm;
import dev.contractum.app.ui.RelationMenu;
import dev.contractum.app.ui.ViewLayout;
import dev.contractum.model.api.Named;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The Graph tab. */
public final class GraphTab implements ViewTab {
  private static final int SEARCH_PAUSE_MILLIS = 250;

  private final Workbench workbench;
  private final GraphModel model;
  private final Drawer drawer;
  private final Finder finder;
  private final GraphCanvas view;
  private final Inspector inspector;
  private final TextField search = Controls.field("search", "Find by pattern or text");
  private final ObservableValue<Boolean> complete;
  private final ViewLayout layout;

  public GraphTab(Workbench workbench) {
    this.workbench = workbench;
    model = new GraphModel(workbench.session(), workbench.query());
    drawer = new Drawer(workbench.session(), model.grown());
    finder = new Finder(model);
    view = new GraphCanvas(model, drawer, finder, workbench.dark());
    inspector = new Inspector(model, drawer, finder, workbench);
    complete = model.grown().map(grown -> grown.summary().complete()).orElse(true);
    var notice = Controls.named("layout-notice", new Banner());
    Label waiting = Controls.muted("Exploring and laying out…");
    waiting
        .visibleProperty()
        .bind(
            drawer
                .picture()
                .map(picture -> false)
                .orElse(true)
                .flatMap(none -> workbench.session().busy().map(busy -> none && busy)));
    var middle = new BorderPane(new StackPane(view.canvas(), waiting, new NoTerm(workbench)));
    middle.setTop(notice);
    layout = new ViewLayout(tools(), middle, inspector);
    drawer.picture().addListener((property, old, picture) -> announce(notice, picture));
    workbench
        .query()
        .relation()
        .map(Named::name)
        .addListener((p, old, name) -> drawer.clearSilent());
  }

  private static void announce(Banner notice, @Nullable Picture picture) {
    if (picture == null || picture.notice().isEmpty()) {
      notice.hide();
    } else {
      notice.show(Banner.Tone.WARNING, picture.notice() + "\nThe Fast layout is shown instead.");
    }
  }

  private List<Node> tools() {
    Button level = Controls.button("Step", "Expand one more level (F7)", model::expandLevel);
    Button all = Controls.button("Expand all", "Expand everything (F8)", this::expandAll);
    Button fit = Controls.button("Fit", "Show the whole graph (F)", view.canvas()::fit);
    MenuButton export = GraphMenus.export(workbench, model, drawer, view);
    Stream.of(level, all).forEach(button -> button.disableProperty().bind(complete));
    ObservableValue<Boolean> empty = drawer.picture().map(picture -> false).orElse(true);
    Stream.of(fit, export, search).forEach(control -> control.disableProperty().bind(empty));
    return List.of(
        new RelationMenu(workbench),
        Controls.named("expand-level", level),
        Controls.named("expand-all", all),
        Controls.named("fit", fit),
        GraphMenus.layout(drawer, view.canvas()),
        export,
        Controls.spacer(),
        searchField());
  }

  private Node searchField() {
    search.setPrefWidth(280);
    search.setMinWidth(60);
    search.setTooltip(
        new Tooltip(
            "A pattern such as (in-hole E (+ 3 e)), some text, or a comma and a predicate.\n"
                + "Enter goes to the next match."));
    finder.text().bind(search.textProperty());
    Runnable searchSoon = Controls.afterPause(SEARCH_PAUSE_MILLIS, finder::search);
    search.textProperty().addListener((property, old, text) -> searchSoon.run());
    search.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER && !event.isShortcutDown()) {
            finder.next(event.isShiftDown());
          } else if (event.getCode() == KeyCode.ESCAPE) {
            search.clear();
            takeFocus();
          }
        });
    return search;
  }

  private void expandAll() {
    model.expandAll();
    view.canvas().fit();
  }

  /** Selects the next of some nodes after the selected one. */
  private void jumpThrough(String noun, Function<Census, IntStream> kind) {
    Grown grown = model.grown().getValue();
    if (grown != null) {
      int[] nodes = kind.apply(grown.census()).sorted().toArray();
      int selected = model.selection().get().node();
      IntStream.concat(Arrays.stream(nodes).filter(node -> node > selected), Arrays.stream(nodes))
          .findFirst()
          .ifPresentOrElse(
              node -> model.selection().set(Selection.of(node, true)),
              () -> workbench.say("The graph has no " + noun));
    }
  }

  /** Items for the Explore menu; their keys work anywhere in the window. */
  public List<MenuItem> commands() {
    MenuItem level = Controls.item("Expand one level", "F7", model::expandLevel);
    MenuItem all = Controls.item("Expand all", "F8", this::expandAll);
    Stream.of(level, all).forEach(item -> item.disableProperty().bind(complete));
    return List.of(
        level,
        all,
        Controls.item("Find in the graph", "Shortcut+Shift+F", search::requestFocus),
        Controls.item(
            "Next normal form", "F2", () -> jumpThrough("normal form", Census::normalForms)),
        Controls.item(
            "Next stuck term",
            "F3",
            () -> jumpThrough("stuck term", c -> Arrays.stream(c.stuck()))),
        Controls.item(
            "Next cycle", "F4", () -> jumpThrough("cycle", c -> Arrays.stream(c.cycles()))));
  }

  @Override
  public List<Shortcut> keys() {
    var keys = new ArrayList<>(SceneCanvas.KEYS);
    keys.add(new Shortcut("Arrows", "Select a neighbour"));
    keys.add(new Shortcut("Enter", "Expand the selected term"));
    keys.add(new Shortcut("Home", "Select the start"));
    keys.add(new Shortcut("Esc", "Back to the overview"));
    return keys;
  }

  @Override
  public Node content() {
    return layout;
  }

  @Override
  public ObservableValue<String> status() {
    return model.grown().map(Grown::status).orElse("");
  }

  @Override
  public void shown(boolean inFront) {
    ObjectProperty<List<Object>> route = workbench.query().route();
    inspector.setInFront(inFront);
    if (!inFront) {
      route.set(model.route());
    } else if (route.get().size() > 1
        || (!route.get().isEmpty() && !model.selection().get().isEmpty())) {
      model.follow(route.get());
    }
  }

  @Override
  public void takeFocus() {
    view.canvas().requestFocus();
  }

  @Override
  public void close() {
    drawer.close();
  }
}
