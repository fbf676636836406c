package dev.contractum.app.graph;

import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.app.session.Latest;
import dev.contractum.app.session.Start;
import dev.contractum.app.session.ViewTab;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.NoTerm;
import dev.contractum.app.ui.RelationMenu;
import dev.contractum.app.ui.ViewLayout;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Language;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Relation;
import dev.contractum.model.graph.Comparison;
import dev.contractum.model.graph.Outcome;
import dev.contractum.model.load.TracesOptions;
import dev.contractum.model.source.ModelError;
import dev.contractum.viz.graph.Emphasis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The Compare tab: one term under two relations, side by side, and their results set together. */
public final class CompareTab implements ViewTab {
  private static final int FIRST_LIMIT = 200;
  private static final int GROWTH = 10;

  /** A taller graph is shown from its start, since all of it would be too small to read. */
  private static final double TALLEST_FITTED = 1400;

  private record Compared(Grown first, Grown second, Comparison results) {}

  /** One of the two graphs. */
  private final class Half extends BorderPane {
    private final ObjectProperty<@Nullable Grown> grown = new SimpleObjectProperty<>();
    private final Drawer drawer = new Drawer(workbench.session(), grown);
    private final SceneCanvas canvas = new SceneCanvas(workbench.dark());

    Half() {
      Label title = Controls.text("", "half-title");
      title
          .textProperty()
          .bind(
              grown
                  .map(g -> nameOf(g) + ": " + Words.count(g.summary().states(), "term"))
                  .orElse(""));
      drawer.restyle(style -> style.withTermWidth(36));
      drawer
          .picture()
          .addListener(
              (property, old, picture) -> {
                canvas.show(picture == null ? null : picture.scene());
                if (picture != null && picture.scene().bounds().height() > TALLEST_FITTED) {
                  GraphCanvas.frameStart(canvas);
                } else {
                  canvas.fit();
                }
              });
      setTop(title);
      setCenter(canvas);
    }

    void show(int node) {
      Picture picture = drawer.picture().getValue();
      if (picture != null && picture.shown(node) >= 0) {
        canvas.show(picture.scene().with(Emphasis.NONE.withSelection(Set.of(node), Set.of())));
        canvas.reveal(picture.scene().box(node));
      }
    }
  }

  private final Workbench workbench;
  private final StringProperty status = new SimpleStringProperty("");
  private final MenuButton otherMenu = Controls.menu("relation", "The relation to compare with");
  private final Button further =
      Controls.button("Explore further", "Ten times as many terms", this::exploreFurther);
  private final VBox inspector = Controls.named("comparison", new VBox());
  private final Latest comparing = new Latest();
  private final Half left;
  private final Half right;
  private final ViewLayout layout;
  private String otherName = "";
  private int limit = FIRST_LIMIT;
  private boolean inFront;

  public CompareTab(Workbench workbench) {
    this.workbench = workbench;
    left = new Half();
    right = new Half();
    otherMenu.setId("other-relation");
    List<Node> tools =
        List.of(new RelationMenu(workbench), Controls.muted("against"), otherMenu, further);
    layout =
        new ViewLayout(
            tools, new StackPane(new SplitPane(left, right), new NoTerm(workbench)), inspector);
    workbench.query().onNewRequest(comparing::cancel);
    workbench
        .query()
        .start()
        .addListener(
            (property, old, start) -> {
              limit = FIRST_LIMIT;
              compare();
            });
  }

  private void exploreFurther() {
    limit = (int) Math.min(Integer.MAX_VALUE, (long) limit * GROWTH);
    compare();
  }

  private void compare() {
    Start start = workbench.query().start().getValue();
    comparing.cancel();
    List<Named<Relation>> others = start == null ? List.of() : othersThan(start);
    if (start == null || !inFront || others.isEmpty()) {
      show(null);
      return;
    }
    Optional<Relation> chosen =
        others.stream().filter(r -> r.name().equals(otherName)).map(Named::value).findFirst();
    otherMenu.getItems().setAll(others.stream().map(this::offer).toList());
    int most = limit;
    comparing.submit(
        start.loaded().engine(),
        () -> {
          Grown first = explore(start, start.relation(), most);
          Grown second = explore(start, chosen.orElseGet(() -> likeliest(start, others)), most);
          return new Compared(first, second, Comparison.of(first.graph(), second.graph()));
        },
        this::show,
        workbench.session()::report);
  }

  /** The model's other relations from the next one on, those on the same language first. */
  private static List<Named<Relation>> othersThan(Start start) {
    Language language = start.relation().language();
    var all = new ArrayList<>(start.loaded().relations());
    Collections.rotate(all, -all.stream().map(Named::value).toList().indexOf(start.relation()));
    return all.stream()
        .filter(named -> !named.value().equals(start.relation()))
        .sorted(Comparator.comparing(named -> !named.value().language().equals(language)))
        .toList();
  }

  /** The first relation that has a step for the term; a model's others may be for other terms. */
  private static Relation likeliest(Start start, List<Named<Relation>> others) {
    for (Named<Relation> other : others) {
      try {
        if (!other.value().steps(start.terms().get(0)).isEmpty()) {
          return other.value();
        }
      } catch (ModelError outsideItsDomain) {
        // The next may take it.
      }
    }
    return others.get(0).value();
  }

  private MenuItem offer(Named<Relation> relation) {
    return Controls.item(
        relation.name(),
        () -> {
          otherName = relation.name();
          compare();
        });
  }

  private static Grown explore(Start start, Relation relation, int limit) {
    var side =
        new Start(
            start.loaded(), relation, start.terms(), TracesOptions.NONE, start.values(), false);
    return new Exploration(side).grow(explorer -> explorer.expandAll(limit), graph -> {});
  }

  private static String nameOf(Grown grown) {
    return grown.start().loaded().nameOf(grown.start().relation());
  }

  private void show(@Nullable Compared compared) {
    left.grown.set(compared == null ? null : compared.first());
    right.grown.set(compared == null ? null : compared.second());
    further.setDisable(compared == null || compared.results().certain());
    inspector.getChildren().clear();
    status.set("");
    if (compared == null) {
      return;
    }
    Comparison results = compared.results();
    Grown first = compared.first();
    Grown second = compared.second();
    String verdict = results.verdict(nameOf(first), nameOf(second));
    otherMenu.setText(Words.shorten(nameOf(second), 24));
    status.set(nameOf(first) + " against " + nameOf(second));
    inspector.getChildren().add(Controls.section("Verdict", Controls.text(verdict)));
    list("Reached by both", "", first, results.shared(), left);
    list("Only by", nameOf(first), first, results.onlyFirst(), left);
    list("Only by", nameOf(second), second, results.onlySecond(), right);
    for (Grown side : List.of(first, second)) {
      var lines = new ArrayList<>(side.summary().verdict().stream().map(Controls::text).toList());
      Optional.ofNullable(side.outcome())
          .map(Outcome::error)
          .ifPresent(error -> lines.add(Controls.text(Words.problem(error), "bad")));
      inspector.getChildren().add(Controls.section("Under", nameOf(side), lines));
    }
  }

  private void list(String title, String name, Grown side, List<Integer> nodes, Half half) {
    if (!nodes.isEmpty()) {
      int[] numbers = nodes.stream().mapToInt(node -> node).toArray();
      var list = new NodeList(side.graph(), numbers, node -> "", half::show);
      inspector.getChildren().add(Controls.section(title, name, List.of(list)));
    }
  }

  @Override
  public Node content() {
    return layout;
  }

  @Override
  public ObservableValue<String> status() {
    return status;
  }

  @Override
  public void shown(boolean front) {
    inFront = front;
    compare();
  }

  @Override
  public void close() {
    left.drawer.close();
    right.drawer.close();
  }
}
