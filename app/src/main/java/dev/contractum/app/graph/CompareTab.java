package dev.contractum.app.graph;

import dev.contractum.app.session.Latest;
import dev.contractum.app.session.Start;
import dev.contractum.app.session.ViewTab;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.NoTerm;
import dev.contractum.app.ui.RelationMenu;
import dev.contractum.app.ui.TermView;
import dev.contractum.app.ui.ViewLayout;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Language;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Relation;
import dev.contractum.model.graph.Comparison;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.Outcome;
import dev.contractum.model.load.TracesOptions;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The Compare tab: one term under two relations, side by side, and their results set together. */
public final class CompareTab implements ViewTab {
  private static final int FIRST_LIMIT = 200;
  private static final int GROWTH = 10;

  /** One relation's graph, with the explorer that can find a term in it. */
  private record Side(Exploration exploration, Grown grown) {}

  private record Compared(Side first, Side second, Comparison results) {}

  private final Workbench workbench;
  private final StringProperty status = new SimpleStringProperty("");
  private final MenuButton otherMenu = Controls.menu("relation", "The relation to compare with");
  private final Button further =
      Controls.button("Explore further", "Ten times as many terms", this::exploreFurther);
  private final VBox inspector = Controls.named("comparison", new VBox());
  private final Latest comparing = new Latest();
  private final Latest matching = new Latest();
  private final VBox selected = Controls.named("compared-term", new VBox());
  private final ComparedGraph left;
  private final ComparedGraph right;
  private final ViewLayout layout;
  private @Nullable Compared shown;
  private String otherName = "";
  private int limit = FIRST_LIMIT;
  private boolean inFront;

  public CompareTab(Workbench workbench) {
    this.workbench = workbench;
    left = new ComparedGraph(workbench, "first-graph", node -> select(true, node, false));
    right = new ComparedGraph(workbench, "second-graph", node -> select(false, node, false));
    selected.managedProperty().bind(Bindings.isNotEmpty(selected.getChildren()));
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
          Side first = explore(start, start.relation(), most);
          Side second = explore(start, chosen.orElseGet(() -> likeliest(start, others)), most);
          return new Compared(
              first, second, Comparison.of(first.grown().graph(), second.grown().graph()));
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

  private static Side explore(Start start, Relation relation, int limit) {
    var side =
        new Start(
            start.loaded(), relation, start.terms(), TracesOptions.NONE, start.values(), false);
    var exploration = new Exploration(side);
    return new Side(
        exploration, exploration.grow(explorer -> explorer.expandAll(limit), graph -> {}));
  }

  private void show(@Nullable Compared compared) {
    shown = compared;
    matching.cancel();
    selected.getChildren().clear();
    left.show(compared == null ? null : compared.first().grown());
    right.show(compared == null ? null : compared.second().grown());
    further.setDisable(compared == null || compared.results().certain());
    inspector.getChildren().setAll(selected);
    status.set("");
    if (compared == null) {
      return;
    }
    Comparison results = compared.results();
    Grown first = compared.first().grown();
    Grown second = compared.second().grown();
    String verdict = results.verdict(first.relationName(), second.relationName());
    otherMenu.setText(Words.shorten(second.relationName(), 24));
    status.set(first.relationName() + " against " + second.relationName());
    inspector.getChildren().add(Controls.section("Verdict", Controls.text(verdict)));
    list("Reached by both", "", first, results.shared(), true);
    list("Only by", first.relationName(), first, results.onlyFirst(), true);
    list("Only by", second.relationName(), second, results.onlySecond(), false);
    for (Grown side : List.of(first, second)) {
      var lines = new ArrayList<>(side.summary().verdict().stream().map(Controls::text).toList());
      Optional.ofNullable(side.outcome())
          .map(Outcome::error)
          .ifPresent(error -> lines.add(Controls.text(Words.problem(error), "bad")));
      inspector.getChildren().add(Controls.section("Under", side.relationName(), lines));
    }
  }

  private void list(String title, String name, Grown side, List<Integer> nodes, boolean inFirst) {
    if (!nodes.isEmpty()) {
      int[] numbers = nodes.stream().mapToInt(node -> node).toArray();
      var list =
          new NodeList(side.graph(), numbers, node -> "", node -> select(inFirst, node, true));
      inspector.getChildren().add(Controls.section(title, name, List.of(list)));
    }
  }

  /** Marks a node of one graph, and the same term in the other. */
  private void select(boolean inFirst, int node, boolean reveal) {
    Compared compared = shown;
    ComparedGraph opposite = inFirst ? right : left;
    matching.cancel();
    selected.getChildren().clear();
    (inFirst ? left : right).select(node, reveal);
    opposite.select(-1, false);
    if (compared == null || node < 0) {
      return;
    }
    Graph graph = (inFirst ? compared.first() : compared.second()).grown().graph();
    Side other = inFirst ? compared.second() : compared.first();
    Object term = graph.term(node);
    matching.submit(
        other.grown().start().loaded().engine(),
        () -> other.exploration().explorer().nodeOf(term),
        twin -> {
          opposite.select(twin, reveal);
          var view = new TermView(term, graph.relation().language().literals(), 13, 500);
          selected
              .getChildren()
              .add(
                  Controls.section(
                      "Selected term", view, Controls.muted(reach(other.grown(), twin))));
        },
        workbench.session()::report);
  }

  private static String reach(Grown side, int node) {
    if (node >= 0) {
      return side.relationName()
          + " reaches it too, in "
          + Words.count(side.graph().paths().depth(node), "step");
    }
    return side.relationName()
        + (side.summary().complete() ? " does not reach it" : " has not reached it so far");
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
    left.close();
    right.close();
  }
}
