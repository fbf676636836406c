package dev.contractum.app.shell;

import dev.contractum.app.session.Session;
import dev.contractum.app.ui.Controls;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** What the view in front has found, passing messages, and Stop while the model is at work. */
final class StatusBar extends HBox {
  private static final int MESSAGE_MILLIS = 6000;

  /** Work shorter than this shows no Stop button, which would only flicker. */
  private static final int PATIENCE_MILLIS = 200;

  private final Label summary = Controls.named("status", new Label());
  private final Label message = Controls.named("message", new Label());
  private final Runnable clearSoon = Controls.afterPause(MESSAGE_MILLIS, () -> message.setText(""));

  StatusBar(Session session) {
    getStyleClass().add("status-bar");
    setAlignment(Pos.CENTER_LEFT);
    summary.setMinWidth(USE_PREF_SIZE);
    var activity = new Label();
    activity.setMinWidth(USE_PREF_SIZE);
    // Seconds, and not an animated bar, which without a graphics card takes time from the work.
    var seconds = new SimpleIntegerProperty();
    var clock =
        new Timeline(new KeyFrame(Duration.seconds(1), tick -> seconds.set(seconds.get() + 1)));
    clock.setCycleCount(Timeline.INDEFINITE);
    activity
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> describe(session.activity().get(), seconds.get()),
                session.activity(),
                seconds));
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
    slow.addListener(
        (property, old, isSlow) -> {
          seconds.set(0);
          clock.stop();
          if (isSlow) {
            clock.play();
          }
        });
    HBox working = Controls.shownWhile(slow, Controls.row(activity, stop));
    getChildren().addAll(summary, Controls.spacer(), message, working);
  }

  private static String describe(String activity, int seconds) {
    return (activity.isEmpty() ? "Working" : activity)
        + "…"
        + (seconds > 0 ? " " + seconds + " s" : "");
  }

  void follow(ObservableValue<String> status) {
    summary.textProperty().bind(status);
  }

  void say(String text) {
    message.setText(text);
    clearSoon.run();
  }
}
