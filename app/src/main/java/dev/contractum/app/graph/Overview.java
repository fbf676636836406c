package dev.contractum.app.graph;

import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Words;
import dev.contractum.model.graph.Cycles;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.RuleCount;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** What the inspector says while nothing is selected: the verdict, and lists to jump through. */
final class Overview {
  private static final int MOST_RULES = 200;

  private final GraphModel model;
  private final Drawer drawer;
  private final Workbench workbench;

  Overview(GraphModel model, Drawer drawer, Workbench workbench) {
    this.model = model;
    this.drawer = drawer;
    this.workbench = workbench;
  }

  List<Node> sections(Grown grown) {
    if (grown.outcome() == null) {
      return List.of(Controls.section("Verdict", Controls.muted("Exploring…")));
    }
    Graph graph = grown.graph();
    Census census = grown.census();
    var sections = new ArrayList<Node>();
    List<Label> verdict = grown.summary().verdict().stream().map(Controls::text).toList();
    sections.add(Controls.named("graph-verdict", Controls.section("Verdict", verdict)));
    list(sections, "Errors", graph, census.failed(), node -> "✕");
    list(sections, "Values", graph, census.values(), node -> "✓");
    list(sections, "Stuck terms", graph, census.stuck(), node -> "✕");
    list(sections, "Normal forms", graph, census.otherNormalForms(), node -> "");
    Cycles cycles = graph.cycles();
    list(
        sections,
        "Cycles",
        graph,
        census.cycles(),
        node -> "↻ " + Words.number(cycles.members(cycles.of(node)).length));
    int[] coloured = grown.colours().keySet().stream().mapToInt(node -> node).sorted().toArray();
    list(sections, "Marked by the predicate", graph, coloured, node -> "");
    sections.add(Controls.named("legend", Controls.section("Rules", legend(census.rules()))));
    sections.add(values(grown));
    return sections;
  }

  private void list(
      List<Node> sections, String title, Graph graph, int[] nodes, IntFunction<String> sign) {
    if (nodes.length > 0) {
      IntConsumer jump = node -> model.selection().set(Selection.of(node, true));
      sections.add(Controls.section(title, new NodeList(graph, nodes, sign, jump)));
    }
  }

  /** The rules that fired, most often first, and then those that never did. */
  private List<Node> legend(List<RuleCount> rules) {
    var rows = new ArrayList<Node>();
    rules.stream()
        .sorted(Comparator.comparingInt(RuleCount::firings).reversed())
        .limit(MOST_RULES)
        .forEach(count -> rows.add(legendRow(count)));
    if (rules.size() > MOST_RULES) {
      rows.add(Controls.muted("and " + (rules.size() - MOST_RULES) + " more"));
    }
    return rows;
  }

  private Node legendRow(RuleCount count) {
    Span place = count.rule().span();
    Hyperlink name =
        Controls.link(count.title(), () -> Optional.ofNullable(place).ifPresent(workbench::reveal));
    boolean fired = count.firings() > 0;
    Label firings =
        Controls.text(
            fired ? Words.number(count.firings()) + "×" : "never fired",
            "small",
            fired ? "text-muted" : "doubtful");
    firings.setMinWidth(Region.USE_PREF_SIZE);
    HBox row = Controls.row(name, Controls.spacer(), firings);
    String rule = count.rule().name();
    if (fired && !rule.isEmpty()) {
      ToggleButton silent =
          Controls.toggle("≡", "Treat this rule as a silent equation, and hide its steps");
      silent.getStyleClass().add("silence");
      silent.setSelected(drawer.look().getValue().silent().contains(rule));
      silent.setOnAction(event -> drawer.setSilent(rule, silent.isSelected()));
      row.getChildren().add(silent);
    }
    return row;
  }

  private Node values(Grown grown) {
    TextField pattern = Controls.field("values-pattern", "the language's v, V or value");
    pattern.setText(grown.start().values());
    pattern.setOnAction(event -> model.query().setValues(pattern.getText()));
    return Controls.section("Pattern for values", pattern);
  }
}
