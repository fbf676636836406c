package dev.contractum.app.derivation;

import dev.contractum.app.session.LoadedModel;
import dev.contractum.app.session.Shortcut;
import dev.contractum.app.session.ViewTab;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Banner;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.ExportMenu;
import dev.contractum.app.ui.Placeholder;
import dev.contractum.app.ui.TermView;
import dev.contractum.app.ui.ViewLayout;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Provable;
import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.graph.RuleCount;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Span;
import dev.contractum.viz.proof.ProofScene;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Derivations tab. */
public final class DerivationsTab implements ViewTab {
  private static final int LONGEST_NAME = 24;
  private static final int LONGEST_EXAMPLE = 80;
  private static final int MOST_EXAMPLES = 40;

  private final Workbench workbench;
  private final DerivationModel model;
  private final ProofView view;
  private final MenuButton judgments = Controls.menu("", "The judgment to ask");
  private final MenuButton examples =
      Controls.menu("Asked in the file", "The model's own questions");
  private final IntegerProperty index = new SimpleIntegerProperty();
  private final StringProperty status = new SimpleStringProperty("");
  private final Banner banner = Controls.named("derivation-notice", new Banner());
  private final VBox inspector = Controls.named("derivation-inspector", new VBox());
  private final ViewLayout layout;
  private Set<Symbol> literals = Set.of();
  private boolean inFront;

  public DerivationsTab(Workbench workbench) {
    this.workbench = workbench;
    model = new DerivationModel(workbench.session(), workbench.query().text());
    view = new ProofView(workbench);
    var empty = new Placeholder(Feather.LAYERS);
    empty.say("Ask a judgment", "Fill in its inputs above. If it fails, you see how far it got.");
    empty.visibleProperty().bind(model.answer().map(answer -> answer.proofs().isEmpty()));
    var middle = new BorderPane(new StackPane(view.canvas(), empty));
    middle.setTop(new VBox(new GoalRow(model), banner));
    layout = new ViewLayout(tools(), middle, inspector);
    model.answer().addListener((property, old, answer) -> answered(answer));
    view.selected().addListener((property, old, part) -> inspect());
    Controls.follow(workbench.session().model(), this::offerJudgments);
  }

  private List<Node> tools() {
    judgments.setId("judgments");
    judgments
        .textProperty()
        .bind(model.goal().map(goal -> Words.shorten(goal.judgment(), LONGEST_NAME)));
    model.examples().addListener((InvalidationListener) changed -> offerExamples());
    Controls.shownWhile(Bindings.isNotEmpty(model.examples()), examples);
    Button fit = Controls.button("Fit", "Show the whole derivation (F)", view.canvas()::fit);
    ToggleButton wrap =
        Controls.toggle("Wrap", "Stack the premises that are too wide to stand side by side");
    wrap.selectedProperty().bindBidirectional(view.wrapped());
    var export = new ExportMenu(workbench, false, () -> view.scene().map(scene -> () -> scene));
    ObservableValue<Boolean> none = model.answer().map(answer -> answer.proofs().isEmpty());
    Stream.of(fit, wrap, export).forEach(button -> button.disableProperty().bind(none));
    HBox pager =
        Controls.row(
            Controls.icon(Feather.CHEVRON_LEFT, "The previous derivation", () -> turn(-1)),
            Controls.named(
                "next-derivation",
                Controls.icon(Feather.CHEVRON_RIGHT, "The next derivation", () -> turn(1))));
    Controls.shownWhile(model.answer().map(answer -> answer.proofs().size() > 1), pager);
    return List.of(
        judgments, examples, fit, wrap, Controls.named("export-derivation", export), pager);
  }

  private void offerJudgments(@Nullable LoadedModel loaded) {
    List<Named<Provable>> all = loaded == null ? List.of() : loaded.judgments();
    judgments
        .getItems()
        .setAll(
            all.stream().map(j -> Controls.item(j.name(), () -> model.choose(j.name()))).toList());
    literals =
        all.stream()
            .flatMap(j -> j.value().language().literals().stream())
            .collect(Collectors.toUnmodifiableSet());
  }

  private void offerExamples() {
    examples
        .getItems()
        .setAll(
            model.examples().stream()
                .limit(MOST_EXAMPLES)
                .map(
                    goal ->
                        Controls.item(
                            Words.shorten(goal.toString(), LONGEST_EXAMPLE), () -> model.ask(goal)))
                .toList());
  }

  /** Shows derivations that another view has found. */
  public void show(List<Proof> proofs) {
    model.show(proofs);
  }

  private void answered(DerivationModel.Answer answer) {
    banner.hide();
    Diagnostic failure = answer.failure();
    if (failure != null) {
      banner.show(Banner.Tone.ERROR, Words.problem(failure));
      return;
    }
    if (!answer.ofGoal()) {
      banner.show(
          Banner.Tone.NOTE,
          "This is the derivation of a rule's premise.",
          Controls.button("Ask my own", "Back to your own question", model::prove));
    }
    index.set(0);
    turn(0);
  }

  private void turn(int by) {
    DerivationModel.Answer answer = model.answer().getValue();
    List<Proof> proofs = answer.proofs();
    index.set(proofs.isEmpty() ? 0 : Math.floorMod(index.get() + by, proofs.size()));
    view.show(proofs.isEmpty() ? null : proofs.get(index.get()), literals);
    if (answer.holds()) {
      status.set("holds    derivation " + (index.get() + 1) + " of " + Words.number(proofs.size()));
    } else {
      status.set(proofs.isEmpty() ? "" : "does not hold    the step that breaks is marked");
    }
  }

  private void inspect() {
    ProofScene.Part part = view.selected().getValue();
    inspector.getChildren().clear();
    Relation.Rule rule = part == null ? null : part.proof().rule();
    Span place = rule == null ? null : rule.span();
    if (inFront) {
      workbench.spotlight(place);
    }
    if (part == null) {
      return;
    }
    Proof proof = part.proof();
    String failure = proof.failure().isEmpty() ? "A premise does not hold" : proof.failure();
    Label outcome =
        proof.holds()
            ? Controls.text("✓ Holds", "good")
            : Controls.sentence("✕ " + Words.shorten(failure, 600), "bad");
    var term = new TermView(proof.conclusion(), literals, 13, 500);
    inspector.getChildren().add(Controls.section("Selected judgment", term, outcome));
    if (rule != null) {
      Hyperlink name =
          Controls.link(
              new RuleCount(rule, 0).title(),
              () -> Optional.ofNullable(place).ifPresent(workbench::reveal));
      inspector
          .getChildren()
          .add(Controls.section(proof.holds() ? "By the rule" : "The rule tried", name));
    }
    if (!proof.premises().isEmpty()) {
      String action =
          (part.folded() ? "Unfold " : "Fold ") + Words.count(proof.premises().size(), "premise");
      inspector
          .getChildren()
          .add(Controls.button(action, "Double-click, or Enter", view::toggleFold));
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
    model.setVisible(front);
    inspect();
  }

  @Override
  public void takeFocus() {
    view.canvas().requestFocus();
  }

  @Override
  public List<Shortcut> keys() {
    return List.of(
        new Shortcut("Arrows", "Select a premise or the conclusion"),
        new Shortcut("Enter", "Fold or unfold"));
  }

  @Override
  public void close() {
    view.close();
  }
}
