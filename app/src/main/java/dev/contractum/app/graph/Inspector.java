package dev.contractum.app.graph;

import dev.contractum.app.explain.ReasonsPane;
import dev.contractum.app.session.Option;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Card;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.TermView;
import dev.contractum.app.ui.Words;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.NodeKind;
import dev.contractum.model.pretty.PrettyPrinter;
import dev.contractum.model.source.Diagnostic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * The right-hand column of the Graph tab: search results, and the selection or else the overview.
 */
final class Inspector extends VBox {
  private static final double TERM_SIZE = 13;
  private static final int TERM_BUDGET = 500;
  private static final int RESULT_BUDGET = 70;
  private static final int MOST_STEPS = 40;
  private static final int MOST_PATH_LINKS = 24;

  private final GraphModel model;
  private final Finder finder;
  private final Workbench workbench;
  private final Overview overview;
  private final ReasonsPane reasons;
  private final List<Card> cards = new ArrayList<>();
  private @Nullable TermView term;
  private @Nullable WholeTerm whole;
  private boolean inFront;
  private boolean stale;

  Inspector(GraphModel model, Drawer drawer, Finder finder, Workbench workbench) {
    this.model = model;
    this.finder = finder;
    this.workbench = workbench;
    overview = new Overview(model, drawer, workbench);
    reasons = new ReasonsPane(workbench, this::pointAt);
    setId("inspector");
    model.grown().addListener((property, old, current) -> rebuildSoon());
    model.selection().addListener((property, old, current) -> rebuildSoon());
    model.details().addListener((property, old, current) -> rebuildSoon());
    finder.hits().addListener((property, old, current) -> rebuildSoon());
    drawer.look().map(Look::foldChains).addListener((property, old, current) -> rebuildSoon());
    model.chosenStep().addListener((property, old, current) -> markChosen());
  }

  void setInFront(boolean front) {
    inFront = front;
    markChosen();
  }

  /** One change of the model sets several properties; the column is built once for all. */
  private void rebuildSoon() {
    if (!stale) {
      stale = true;
      Platform.runLater(this::rebuild);
    }
  }

  private void rebuild() {
    stale = false;
    getChildren().clear();
    cards.clear();
    term = null;
    Grown grown = model.grown().getValue();
    Selection selection = model.selection().get();
    if (grown != null) {
      Finder.Hits hits = finder.hits().getValue();
      if (hits != null && hits.start() == grown.start()) {
        getChildren().add(found(grown, hits));
      }
      getChildren()
          .addAll(selection.isEmpty() ? overview.sections(grown) : sections(grown, selection));
    }
    markChosen();
  }

  private Node found(Grown grown, Finder.Hits hits) {
    VBox section =
        Controls.section("Found", Controls.named("found", Controls.text(hits.wording())));
    if (model.selection().get().isEmpty()) {
      section.getChildren().add(new NodeList(grown.graph(), hits.nodes(), node -> "", this::jump));
    }
    if (!grown.summary().complete()) {
      String offer =
          "Explore until " + (hits.nodes().length == 0 ? "one" : "another") + " is found";
      section.getChildren().add(Controls.link(offer, finder::exploreUntilFound));
    }
    return section;
  }

  private void jump(int node) {
    model.selection().set(Selection.of(node, true));
  }

  private List<Node> sections(Grown grown, Selection selection) {
    Graph graph = grown.graph();
    int node = selection.node();
    Set<Symbol> literals = graph.relation().language().literals();
    var sections = new ArrayList<Node>();
    sections.add(selected(grown, node, literals));
    Details details = model.details().getValue();
    Diagnostic failure = graph.failure(node);
    if (failure != null) {
      sections.add(Controls.section("Error", Controls.text(Words.problem(failure), "bad")));
    } else if (details != null && !details.steps().isEmpty()) {
      sections.add(nextSteps(details, literals));
    }
    sections.add(reasons);
    if (grown.outcome() != null) {
      sections.add(
          Controls.named("path", Controls.section("Shortest path here", path(graph, node))));
    }
    return sections;
  }

  private Node selected(Grown grown, int node, Set<Symbol> literals) {
    Graph graph = grown.graph();
    Object value = graph.term(node);
    boolean huge = new PrettyPrinter(80, TERM_BUDGET, literals).print(value).isElided();
    term = new TermView(value, literals, TERM_SIZE, huge ? RESULT_BUDGET : TERM_BUDGET);
    VBox section = Controls.section("Selected term", Controls.named("selected-term", term));
    if (huge) {
      section.getChildren().addAll(Controls.muted("In full:"), wholeTerm(value, literals));
    }
    HBox head =
        Controls.row(
            section.getChildren().remove(0),
            Controls.spacer(),
            Controls.icon(Feather.COPY, "Copy this term", () -> copy(value)),
            Controls.icon(Feather.FLAG, "Explore from this term", () -> workbench.explore(value)),
            Controls.icon(
                Feather.X,
                "Back to the overview (Esc)",
                () -> model.selection().set(Selection.NONE)));
    head.setSpacing(0);
    section.getChildren().add(0, head);
    String kind = describe(graph.kind(node));
    if (!kind.isEmpty()) {
      section.getChildren().add(Controls.text(kind, "small", NodeList.toneOf(graph.kind(node))));
    }
    return section;
  }

  /** The pane is kept while the term is, so that it is not printed again, and keeps its place. */
  private WholeTerm wholeTerm(Object value, Set<Symbol> literals) {
    if (whole == null || whole.term() != value) {
      whole = new WholeTerm(value, literals, workbench.exports());
    }
    return whole;
  }

  private void copy(Object value) {
    workbench
        .exports()
        .submit(
            () -> Printer.write(value),
            text -> {
              Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
              workbench.say("Copied the term");
            },
            workbench::alert);
  }

  private static String describe(NodeKind kind) {
    return switch (kind) {
      case VALUE -> "✓ A value";
      case STUCK -> "✕ Stuck: not a value, and no rule applies";
      case NORMAL_FORM -> "A normal form";
      case UNEXPANDED -> "Not expanded: double-click it, or press Enter";
      case REDUCIBLE, FAILED -> "";
    };
  }

  private Node nextSteps(Details details, Set<Symbol> literals) {
    var list = new VBox(2);
    int count = details.steps().size();
    for (int i = 0; i < Math.min(count, MOST_STEPS); i++) {
      int index = i;
      Option option = details.steps().get(index);
      Hyperlink go = Controls.link("go →", () -> model.takeStep(index));
      go.setMinWidth(USE_PREF_SIZE);
      go.setFocusTraversable(false);
      Label name = Controls.text(Words.step(option.step()), "rule-name");
      cards.add(
          new Card(
              () -> model.chosenStep().set(index),
              () -> model.takeStep(index),
              Controls.row(name, Controls.spacer(), go),
              new TermView(option.shown(), literals, TERM_SIZE, RESULT_BUDGET)
                  .highlight(TermView.Role.RESULT.at(option.changed()), false)));
    }
    list.getChildren().addAll(cards);
    if (count > MOST_STEPS) {
      list.getChildren().add(Controls.muted("and " + Words.number(count - MOST_STEPS) + " more"));
    }
    return Controls.named("next-steps", Controls.section("Next steps", list));
  }

  private Node path(Graph graph, int node) {
    int[] edges = graph.paths().to(node);
    int root = edges.length == 0 ? node : graph.source(edges[0]);
    var flow = new FlowPane(6, 4, Controls.link("start", () -> jump(root)));
    int skipped = Math.max(0, edges.length - MOST_PATH_LINKS);
    if (skipped > 0) {
      flow.getChildren().add(Controls.muted("→ " + Words.count(skipped, "step")));
    }
    for (int edge : Arrays.copyOfRange(edges, skipped, edges.length)) {
      String name = graph.label(edge).text();
      String rule =
          name.isEmpty()
              ? "step " + graph.paths().depth(graph.target(edge))
              : Words.shorten(name, 28);
      flow.getChildren()
          .add(
              Controls.row(
                  Controls.muted("→"), Controls.link(rule, () -> jump(graph.target(edge)))));
    }
    return flow;
  }

  private void pointAt(List<Integer> path) {
    if (term != null) {
      term.highlight(TermView.Role.FAULT.at(List.of(path)), false);
    }
  }

  private void markChosen() {
    Optional<Option> step = model.step();
    for (int index = 0; index < cards.size(); index++) {
      cards.get(index).setChosen(index == model.chosenStep().get());
    }
    if (term != null) {
      term.highlight(TermView.Role.REDEX.at(step.map(Option::changed).orElse(List.of())), false);
    }
    Grown grown = model.grown().getValue();
    Details details = model.details().getValue();
    if (grown == null || details == null || !inFront) {
      reasons.clear();
    } else if (grown.outcome() != null) {
      Graph graph = grown.graph();
      reasons.explain(
          grown.start(),
          graph.term(details.node()),
          graph.kind(details.node()),
          step.map(Option::step).orElse(null));
    }
    if (inFront) {
      workbench.spotlight(step.map(option -> option.step().rule().span()).orElse(null));
    }
  }
}
