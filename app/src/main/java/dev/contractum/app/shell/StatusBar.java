package dev.contractum.app.shell;

import dev.contractum.app.session.Session;
import dev.contractum.app.ui.Controls;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** What the view in front has found, passing messages, and Stop while the model is at work. */
final class StatusBar extends HBox {
  private static final int MESSAGE_MILLIS = 6000;

  /** Work shorter than this shows no progress bar, which would only flicker. */
  private static final int PATIENCE_MILLIS = 200;

  private final Label summary = Controls.named("status", new Label());
  private final Label message = Controls.named("message", new Label());
  private final Runnable clearSoon = Controls.afterPause(MESSAGE_MILLIS, () -> message.setText(""));

  StatusBar(Session session) {
    getStyleClass().add("status-bar");
    setAlignment(Pos.CENTER_LEFT);
    summary.setMinWidth(USE_PREF_SIZE);
    var activity = new Label();
    activity.textProperty().bind(session.activity());
    var progress = new ProgressBar(0);
    Button stop = Controls.named("stop", Controls.button("Stop", "Stop (Ctrl+.)", session::stop));
    var slow = new SimpleBooleanProperty();
    Runnable showSoon = Controls.afterPause(PATIENCE_MILLIS, () -> slow.set(session.busy().get()));
    session
        .busy()
        .addListener(
            (property, old, busy) -> {
              slow.set(false);
              showSoon.run();
            });
    slow.addListener((property, old, is) -> progress.setProgress(is ? -1 : 0));
    HBox working = Controls.shownWhile(slow, Controls.row(activity, progress, stop));
    getChildren().addAll(summary, Controls.spacer(), message, working);
  }

  void follow(ObservableValue<String> status) {
    summary.textProperty().bind(status);
  }

  void say(String text) {
    message.setText(text);
    clearSoon.run();
  }
}
