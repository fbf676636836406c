package dev.contractum.app.stream;

import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Words;
import dev.contractum.model.stream.Moment;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The slider over the history, and the line that says what has just happened. */
final class Timeline extends VBox {
  private final Slider slider = Controls.named("history", new Slider(0, 1, 0));
  private final Label place = Controls.text("", "small");
  private final Label caption = Controls.named("stream-caption", Controls.text("", "strong"));
  private boolean following;

  Timeline(StreamsModel model) {
    super(4);
    getStyleClass().add("timeline");
    slider.setAccessibleText("Position in the history");
    slider.setBlockIncrement(1);
    slider
        .valueProperty()
        .addListener(
            (property, old, current) -> {
              if (!following) {
                model.playing.set(false);
                model.goTo((int) Math.round(current.doubleValue()));
              }
            });
    TextField term = Controls.field("go-to-term", "Go to term");
    term.setPrefColumnCount(7);
    term.setMinWidth(USE_PREF_SIZE);
    term.setTextFormatter(
        new TextFormatter<>(
            change -> change.getControlNewText().matches("\\d{0,6}") ? change : null));
    term.setOnAction(
        event -> {
          if (!term.getText().isEmpty()) {
            model.goToTerm(Integer.parseInt(term.getText()));
            term.clear();
          }
        });
    place.setMinWidth(USE_PREF_SIZE);
    // A second line would resize the picture in the middle of a move.
    caption.setWrapText(false);
    getChildren().addAll(Controls.row(Controls.growing(slider), place, term), caption);
    model.shown.addListener((property, old, current) -> show(current));
  }

  private void show(@Nullable Shown shown) {
    if (shown == null) {
      caption.setText("");
      place.setText("");
      return;
    }
    Moment moment = shown.moment();
    following = true;
    slider.setMax(Math.max(1, moment.recorded()));
    if (!slider.isValueChanging()) {
      slider.setValue(moment.position());
    }
    following = false;
    place.setText(Words.number(moment.position()) + " of " + Words.number(moment.recorded()));
    caption.setText(moment.caption());
  }
}
