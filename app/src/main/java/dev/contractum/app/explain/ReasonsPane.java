package dev.contractum.app.explain;

import dev.contractum.app.session.Latest;
import dev.contractum.app.session.Start;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Card;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.TermView;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Explanations;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Step;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.graph.NodeKind;
import dev.contractum.model.graph.RuleCount;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * Shows the {@link Reasons} for a term. It asks the engine for them, and fills in when they come.
 */
public final class ReasonsPane extends VBox {
  private static final double TERM_SIZE = 12;
  private static final int TERM_BUDGET = 60;
  private static final int LONGEST_TEXT = 300;
  private static final int FIRST_MISSES = 5;
  private static final int MOST_USES = 20;

  private final Workbench workbench;
  private final Consumer<List<Integer>> pointAt;
  private final Latest asking = new Latest();
  private final List<Card> cards = new ArrayList<>();
  private Set<Symbol> literals = Set.of();

  /** {@code pointAt} is given the path of the subterm at fault when the user picks a miss. */
  public ReasonsPane(Workbench workbench, Consumer<List<Integer>> pointAt) {
    super(20);
    this.workbench = workbench;
    this.pointAt = pointAt;
    setId("reasons");
    managedProperty().bind(Bindings.isNotEmpty(getChildren()));
  }

  /**
   * Explains a step, or with none, why the term has no step; a stuck one opens on its nearest miss.
   */
  public void explain(Start start, Object term, NodeKind kind, @Nullable Step step) {
    literals = start.relation().language().literals();
    asking.submit(
        start.loaded().engine(),
        () -> Reasons.of(start.relation(), term, step),
        reasons -> show(reasons, kind == NodeKind.STUCK),
        failure ->
            getChildren()
                .setAll(
                    Controls.muted(
                        "No explanation: " + Words.shorten(failure.message(), LONGEST_TEXT))));
  }

  public void clear() {
    asking.cancel();
    getChildren().clear();
  }

  private void show(Reasons reasons, boolean stuck) {
    getChildren().clear();
    cards.clear();
    Explanations.Firing firing = reasons.firing();
    if (firing != null && !firing.bindings().isEmpty()) {
      getChildren().add(Controls.section("Bindings", table(firing.bindings())));
    }
    if (firing != null && !firing.uses().isEmpty()) {
      getChildren().add(Controls.section("The step rests on", uses(firing.uses())));
    }
    if (!reasons.misses().isEmpty()) {
      var list = new VBox(2);
      List<List<Explanations.Miss>> groups = alike(reasons.misses());
      addMisses(list, groups, FIRST_MISSES);
      String title = firing == null ? "Why does no rule apply?" : "Why not the other rules?";
      getChildren().add(Controls.section(title, list));
      if (stuck) {
        point(groups.get(0).get(0), cards.get(0));
      }
    }
  }

  /** Rules that miss for the same reason at the same subterm are listed together. */
  private static List<List<Explanations.Miss>> alike(List<Explanations.Miss> misses) {
    var groups = new LinkedHashMap<List<Object>, List<Explanations.Miss>>();
    for (Explanations.Miss miss : misses) {
      groups
          .computeIfAbsent(List.of(miss.reason(), miss.path()), key -> new ArrayList<>())
          .add(miss);
    }
    return List.copyOf(groups.values());
  }

  private void addMisses(VBox list, List<List<Explanations.Miss>> groups, int most) {
    cards.clear();
    groups.stream().limit(most).forEach(group -> cards.add(missCard(group, cards.size())));
    list.getChildren().setAll(cards);
    if (groups.size() > most) {
      int rules = groups.stream().skip(most).mapToInt(List::size).sum();
      Hyperlink more =
          Controls.link(
              Words.count(rules, "more rule") + "…", () -> addMisses(list, groups, groups.size()));
      VBox.setMargin(more, new Insets(2, 8, 0, 8));
      list.getChildren().add(more);
    }
  }

  private Card missCard(List<Explanations.Miss> group, int index) {
    Explanations.Miss miss = group.get(0);
    String rules =
        group.stream()
            .map(each -> new RuleCount(each.rule(), 0).title())
            .collect(Collectors.joining(", "));
    var card =
        new Card(
            () -> point(miss, cards.get(index)),
            () -> Optional.ofNullable(miss.span()).ifPresent(workbench::reveal),
            Controls.text(Words.shorten(rules, LONGEST_TEXT), "strong"),
            Controls.sentence(Words.shorten(miss.reason(), LONGEST_TEXT), "small", "text-muted"));
    if (!miss.bindings().isEmpty()) {
      card.getChildren().add(table(miss.bindings()));
    }
    Proof attempt = miss.attempt();
    if (attempt != null) {
      card.getChildren().add(proofLink("How far its derivation got", List.of(attempt)));
    }
    return card;
  }

  private void point(Explanations.Miss miss, Card chosen) {
    cards.forEach(card -> card.setChosen(card == chosen));
    workbench.spotlight(miss.span());
    pointAt.accept(miss.path());
  }

  private List<Node> uses(List<Explanations.Use> uses) {
    var rows = new ArrayList<Node>();
    for (Explanations.Use use : uses.subList(0, Math.min(MOST_USES, uses.size()))) {
      var card =
          new Card(
              () -> workbench.spotlight(use.span()),
              () -> Optional.ofNullable(use.span()).ifPresent(workbench::reveal),
              Controls.sentence(Words.shorten(use.text(), LONGEST_TEXT), "mono", "small"));
      card.getStyleClass().add("compact");
      if (!use.proofs().isEmpty()) {
        card.getChildren().add(proofLink("Its derivation", use.proofs()));
      }
      rows.add(card);
    }
    if (uses.size() > MOST_USES) {
      rows.add(Controls.muted("and " + Words.number(uses.size() - MOST_USES) + " more"));
    }
    return rows;
  }

  private Hyperlink proofLink(String text, List<Proof> proofs) {
    return Controls.link(text + " →", () -> workbench.showProofs(proofs));
  }

  private GridPane table(List<Named<Object>> bindings) {
    var table = new GridPane(10, 2);
    var values = new ColumnConstraints(0, 0, Double.MAX_VALUE);
    values.setHgrow(Priority.ALWAYS);
    table.getColumnConstraints().addAll(new ColumnConstraints(), values);
    for (Named<Object> binding : bindings) {
      Label name = Controls.text(Words.shorten(binding.name(), 14), "mono", "small", "variable");
      name.setMinWidth(USE_PREF_SIZE);
      name.setPadding(new Insets(1, 0, 0, 0));
      GridPane.setValignment(name, VPos.TOP);
      table.addRow(
          table.getRowCount(),
          name,
          new TermView(binding.value(), literals, TERM_SIZE, TERM_BUDGET));
    }
    return table;
  }
}
