package dev.contractum.app.stepper;

import dev.contractum.app.explain.ReasonsPane;
import dev.contractum.app.session.Shortcut;
import dev.contractum.app.session.Start;
import dev.contractum.app.session.ViewTab;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.NoTerm;
import dev.contractum.app.ui.RelationMenu;
import dev.contractum.app.ui.SideSplit;
import dev.contractum.app.ui.ViewLayout;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import dev.contractum.model.graph.NodeKind;
import java.util.List;
import java.util.stream.Stream;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Stepper tab. */
public final class StepperTab implements ViewTab {
  private static final Duration PLAY_INTERVAL = Duration.millis(650);

  private final Workbench workbench;
  private final StepperModel model;
  private final StringProperty status = new SimpleStringProperty("");
  private final ToggleButton play = Controls.toggle("Play", "Take a step at a time (Space)");
  private final MenuButton toRule = Controls.menu("To rule", "Run until a rule applies (R)");
  private final Timeline player = new Timeline(new KeyFrame(PLAY_INTERVAL, tick -> playStep()));
  private final ReasonsPane reasons;
  private final ScrollPane stage;
  private final ViewLayout layout;
  private boolean inFront;

  public StepperTab(Workbench workbench) {
    this.workbench = workbench;
    model = new StepperModel(workbench.session(), workbench.query());
    var steps = new StepStage(model);
    reasons = new ReasonsPane(workbench, steps::pointAt);
    stage = Controls.named("stepper", new ScrollPane(steps));
    stage.setFitToWidth(true);
    stage.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    stage.setFocusTraversable(true);
    var walking = new SideSplit(Side.BOTTOM, new TrailList(model), 140, stage);
    layout =
        new ViewLayout(tools(), new StackPane(walking, new NoTerm(workbench)), new VBox(reasons));
    layout.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    walking.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> takeFocus());
    player.setCycleCount(Timeline.INDEFINITE);
    play.selectedProperty().addListener((property, old, playing) -> setPlaying(playing));
    model.place().addListener((property, old, place) -> arrived(place));
    model.chosen().addListener((property, old, choice) -> explain());
    Controls.follow(workbench.query().start(), this::offerRules);
  }

  private List<Node> tools() {
    var atStart = model.place().map(place -> place.position() == 0).orElse(true);
    var atEnd = model.place().map(place -> place.choices().isEmpty()).orElse(true);
    Button first = Controls.icon(Feather.SKIP_BACK, "To the start (Home)", this::toStart);
    Button back =
        Controls.named("step-back", Controls.button("Back", "One step back (←)", this::back));
    Button forward = Controls.button("Step", "Take the chosen step (→)", model::forward);
    Button choice = Controls.button("To choice", "Run to the next branch (C)", this::toChoice);
    Button end = Controls.button("To end", "Run to a normal form or a cycle (End)", this::toEnd);
    forward.setId("step-forward");
    forward.getStyleClass().add("accent");
    play.setId("step-play");
    play.getStyleClass().remove("quiet-toggle");
    Stream.of(first, back).forEach(button -> button.disableProperty().bind(atStart));
    Stream.of(forward, play, choice, toRule, end).forEach(b -> b.disableProperty().bind(atEnd));
    return List.of(new RelationMenu(workbench), first, back, forward, play, choice, toRule, end);
  }

  private void offerRules(@Nullable Start start) {
    play.setSelected(false);
    List<Relation.Rule> rules = start == null ? List.of() : start.relation().rules();
    toRule
        .getItems()
        .setAll(
            rules.stream()
                .map(Relation.Rule::name)
                .distinct()
                .map(name -> Controls.item(Words.rule(name), () -> toRule(name)))
                .toList());
  }

  private void toStart() {
    model.perform(walk -> walk.goTo(0));
  }

  private void back() {
    model.perform(Walk::back);
  }

  private void toChoice() {
    model.perform(Walk::runToChoice);
  }

  private void toEnd() {
    model.perform(Walk::runToEnd);
  }

  private void toRule(String name) {
    model.perform(walk -> walk.runToRule(name));
    takeFocus();
  }

  private void setPlaying(boolean playing) {
    player.stop();
    if (playing) {
      playStep();
      player.playFromStart();
    }
  }

  private void playStep() {
    if (!model.isWaiting()) {
      model.forward();
    }
  }

  private void key(KeyEvent event) {
    KeyCode code = event.getCode();
    boolean onControl = event.getTarget() instanceof ButtonBase;
    if (event.isShortcutDown() || event.isAltDown() || (onControl && code == KeyCode.SPACE)) {
      return;
    }
    switch (code) {
      case RIGHT -> model.forward();
      case LEFT -> back();
      case DOWN -> model.moveChoice(1);
      case UP -> model.moveChoice(-1);
      case HOME -> toStart();
      case END -> toEnd();
      case C -> toChoice();
      case R -> toRule.show();
      case SPACE -> play.fire();
      default -> {
        int choice =
            code.isDigitKey() ? code.getName().charAt(code.getName().length() - 1) - '1' : -1;
        if (choice < 0) {
          return;
        }
        model.take(choice);
      }
    }
    takeFocus();
    event.consume();
  }

  private void arrived(@Nullable Place place) {
    if (place == null || place.choices().isEmpty() || place.visit().repeats() >= 0) {
      play.setSelected(false);
    }
    status.set(
        place == null
            ? ""
            : "step %s of %s   %s"
                .formatted(
                    Words.number(place.position()),
                    Words.number(model.trail().size() - 1),
                    Words.count(place.choices().size(), "choice")));
    explain();
  }

  private void explain() {
    Place place = model.place().getValue();
    Start start = model.start();
    if (place == null
        || start == null
        || !inFront
        || !(place.kind() == NodeKind.REDUCIBLE || place.kind().isNormalForm())) {
      reasons.clear();
      return;
    }
    int chosen = model.chosen().get();
    Step step = chosen < place.choices().size() ? place.choices().get(chosen).step() : null;
    workbench.spotlight(step == null ? null : step.rule().span());
    reasons.explain(start, place.visit().term(), place.kind(), step);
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
    play.setSelected(false);
    model.setVisible(front);
    explain();
  }

  @Override
  public void takeFocus() {
    stage.requestFocus();
  }

  @Override
  public List<Shortcut> keys() {
    return List.of(
        new Shortcut("→  ←", "Step, and back"),
        new Shortcut("↑  ↓", "Choose among the steps"),
        new Shortcut("1 to 9", "Take that step"),
        new Shortcut("Space", "Play or pause"),
        new Shortcut("C", "Run to the next choice"),
        new Shortcut("R", "Run to a rule"),
        new Shortcut("Home  End", "To the start, or run to the end"));
  }

  @Override
  public void close() {
    player.stop();
  }
}
