package dev.contractum.app.derivation;

import dev.contractum.app.ui.Controls;
import dev.contractum.model.api.Provable;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/**
 * The judgment as it is written, with a field for each input and a question mark for each output.
 */
final class GoalRow extends HBox {
  private static final int PAUSE_MILLIS = 400;

  private final DerivationModel model;
  private final List<TextField> fields = new ArrayList<>();
  private final Runnable proveSoon;
  private String shape = "";

  GoalRow(DerivationModel model) {
    super(6);
    this.model = model;
    proveSoon = Controls.afterPause(PAUSE_MILLIS, model::prove);
    setAlignment(Pos.CENTER_LEFT);
    getStyleClass().addAll("view-tools", "mono");
    managedProperty().bind(visibleProperty());
    visibleProperty().bind(model.answer().map(DerivationModel.Answer::ofGoal));
    model.goal().addListener((property, old, goal) -> show(goal));
  }

  private void show(@Nullable Goal goal) {
    if (goal == null) {
      return;
    }
    String mode = model.judgment(goal.judgment()).map(Provable::mode).orElse(null);
    if (!shape.equals(goal.judgment() + " " + mode)) {
      shape = goal.judgment() + " " + mode;
      fields.clear();
      if (mode == null) {
        getChildren().setAll(word("(judgment-holds " + goal.judgment()), field("(derivation …)"));
      } else {
        getChildren().setAll(word("(" + goal.judgment()));
        for (char letter : (mode.isEmpty() ? "I" : mode).toCharArray()) {
          String prompt = mode.isEmpty() ? "inputs" : "input " + (fields.size() + 1);
          getChildren().add(letter == 'I' ? field(prompt) : word("?"));
        }
      }
      getChildren().add(word(")"));
    }
    for (int index = 0; index < fields.size(); index++) {
      String input = goal.inputs().get(index);
      if (!fields.get(index).getText().equals(input)) {
        fields.get(index).setText(input);
      }
    }
  }

  private static Label word(String text) {
    var label = new Label(text);
    label.setMinWidth(USE_PREF_SIZE);
    return label;
  }

  private TextField field(String prompt) {
    int index = fields.size();
    TextField field = Controls.field("input-" + (index + 1), prompt);
    field
        .prefColumnCountProperty()
        .bind(
            field
                .lengthProperty()
                .map(n -> Math.max(n.intValue() == 0 ? prompt.length() : 5, n.intValue() + 1)));
    field.setMinWidth(70);
    field.setOnAction(event -> model.prove());
    field
        .textProperty()
        .addListener(
            (property, old, typed) -> {
              Goal goal = model.goal().get();
              if (goal != null && !goal.inputs().get(index).equals(typed)) {
                model.goal().set(goal.withInput(index, typed));
                proveSoon.run();
              }
            });
    fields.add(field);
    return field;
  }
}
