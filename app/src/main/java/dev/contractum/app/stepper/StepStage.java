package dev.contractum.app.stepper;

import dev.contractum.app.session.Option;
import dev.contractum.app.session.Start;
import dev.contractum.app.ui.Banner;
import dev.contractum.app.ui.Card;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.TermView;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Step;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The term in large type, and under it what it can become. */
final class StepStage extends VBox {
  private static final int SHORT_TERM = 70;
  private static final int LONG_TERM = 200;
  private static final int TERM_BUDGET = 900;
  private static final int RESULT_BUDGET = 200;
  private static final int MOST_CARDS = 24;
  private static final double LEAST_CARD_WIDTH = 230;

  private final StepperModel model;
  private final List<Card> cards = new ArrayList<>();
  private final GridPane choices = new GridPane(10, 10);
  private @Nullable TermView term;
  private int perRow;

  StepStage(StepperModel model) {
    this.model = model;
    getStyleClass().add("step-stage");
    model.place().addListener((property, old, place) -> show(place));
    model.chosen().addListener((property, old, choice) -> markChosen());
    widthProperty().addListener((property, old, width) -> arrangeCards());
  }

  private void show(@Nullable Place place) {
    getChildren().clear();
    cards.clear();
    Start start = model.start();
    if (place == null || start == null) {
      return;
    }
    Set<Symbol> literals = start.relation().language().literals();
    Step via = place.visit().via();
    String title =
        via == null
            ? "Start"
            : "Step " + Words.number(place.position()) + ", by " + Words.step(via);
    term =
        clickable(
            new TermView(
                place.visit().term(), literals, typeSize(place.visit().term()), TERM_BUDGET));
    getChildren().add(Controls.named("step-title", Controls.muted(title)));
    if (place.printed() != null) {
      getChildren()
          .add(Controls.named("step-printed", Controls.text(place.printed(), "mono", "strong")));
    }
    getChildren().add(term);
    if (place.visit().repeats() >= 0) {
      getChildren().add(cycleNotice(place));
    }
    for (Option option : place.choices().subList(0, Math.min(MOST_CARDS, place.choices().size()))) {
      cards.add(card(option, cards.size(), place.choices().size() > 1, literals));
    }
    getChildren().add(Controls.named("step-outlook", outlook(place)));
    getChildren().add(choices);
    perRow = 0;
    arrangeCards();
    markChosen();
  }

  /** Longer terms get smaller type, so that a term and its choices stay in view together. */
  private static double typeSize(Object term) {
    int length = Printer.show(term, Printer.Mode.TERM, LONG_TERM).length();
    return length <= SHORT_TERM ? 19 : length < LONG_TERM ? 16 : 14;
  }

  private TermView clickable(TermView view) {
    view.setId("step-term");
    view.setPickOnBounds(true);
    Function<MouseEvent, Integer> choice =
        event -> view.pathAt(event.getX(), event.getY()).map(model::choiceAt).orElse(-1);
    view.setOnMouseMoved(
        event -> {
          int under = choice.apply(event);
          view.setCursor(under < 0 ? Cursor.DEFAULT : Cursor.HAND);
          if (under >= 0) {
            model.chosen().set(under);
          }
        });
    view.setOnMouseClicked(
        event -> {
          if (choice.apply(event) >= 0) {
            model.take(choice.apply(event));
          }
        });
    return view;
  }

  private Banner cycleNotice(Place place) {
    int first = place.visit().repeats();
    var notice = Controls.named("step-cycle", new Banner());
    notice.show(
        Banner.Tone.NOTE,
        "A cycle of %s: this is the term of %s again."
            .formatted(
                Words.count(place.position() - first, "step"),
                first == 0 ? "the start" : "step " + Words.number(first)));
    return notice;
  }

  private static Label outlook(Place place) {
    int count = place.choices().size();
    String hidden = count > MOST_CARDS ? " (the first " + MOST_CARDS + " are shown)" : "";
    return switch (place.kind()) {
      case REDUCIBLE ->
          Controls.muted(count == 1 ? "↓ steps to" : "↓ " + count + " choices" + hidden);
      case VALUE -> Controls.text("✓ A value", "good", "strong");
      case STUCK -> Controls.text("✕ Stuck: not a value, and no rule applies", "bad", "strong");
      case NORMAL_FORM -> Controls.text("A normal form: no rule applies", "strong");
      case UNEXPANDED -> Controls.muted("Stopped while looking for the next step");
      case FAILED -> Controls.text("✕ The next step raises an error", "bad", "strong");
    };
  }

  private Card card(Option option, int index, boolean numbered, Set<Symbol> literals) {
    var result =
        new TermView(
                option.shown(), literals, Math.max(13, typeSize(option.shown()) - 4), RESULT_BUDGET)
            .highlight(TermView.Role.RESULT.at(option.changed()), true);
    HBox head = Controls.row(Controls.text(Words.step(option.step()), "rule-name"));
    if (numbered && index < 9) {
      head.getChildren().add(0, Controls.text(Integer.toString(index + 1), "key-cap"));
    }
    Runnable take = () -> model.take(index);
    var card = new Card(take, take, head, result);
    card.getStyleClass().add("choice");
    card.setFocusTraversable(false);
    card.setOnMouseMoved(event -> model.chosen().set(index));
    return card;
  }

  private void arrangeCards() {
    int fitting = Math.max(1, Math.min(cards.size(), (int) (getWidth() / (LEAST_CARD_WIDTH + 30))));
    if (fitting == perRow) {
      return;
    }
    perRow = fitting;
    var column = new ColumnConstraints();
    column.setPercentWidth(100.0 / perRow);
    choices.getColumnConstraints().setAll(Collections.nCopies(perRow, column));
    choices.getChildren().clear();
    for (int index = 0; index < cards.size(); index++) {
      choices.add(cards.get(index), index % perRow, index / perRow);
    }
  }

  /** Marks the subterm that keeps a rule from applying. */
  void pointAt(List<Integer> path) {
    if (term != null) {
      term.highlight(TermView.Role.FAULT.at(List.of(path)), false);
    }
  }

  private void markChosen() {
    Place place = model.place().getValue();
    int chosen = model.chosen().get();
    if (place == null || term == null || chosen >= place.choices().size()) {
      return;
    }
    List<List<Integer>> lit = place.choices().get(chosen).changed();
    var highlights = new ArrayList<>(TermView.Role.REDEX.at(lit));
    place.choices().stream()
        .limit(MOST_CARDS)
        .map(option -> option.step().redex())
        .filter(path -> !path.isEmpty() && !lit.contains(path))
        .distinct()
        .forEach(path -> highlights.add(new TermView.Highlight(path, TermView.Role.OPTION)));
    term.highlight(highlights, true);
    for (int index = 0; index < cards.size(); index++) {
      cards.get(index).setChosen(index == chosen);
    }
  }
}
