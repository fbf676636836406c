package dev.contractum.app.ui;

import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * A message across the top of a pane, with the buttons that answer it. Hidden while it has none.
 */
public final class Banner extends HBox {
  private final Label message = Controls.text("");

  /** How much the message matters. Each has its own icon as well as its own colour. */
  public enum Tone {
    NOTE(Feather.INFO),
    WARNING(Feather.ALERT_TRIANGLE),
    ERROR(Feather.ALERT_OCTAGON);

    @SuppressWarnings("ImmutableEnumChecker") // Feather is an enum of constants.
    private final Feather icon;

    Tone(Feather icon) {
      this.icon = icon;
    }
  }

  public Banner() {
    super(8);
    setAlignment(Pos.CENTER_LEFT);
    managedProperty().bind(visibleProperty());
    message.setMaxWidth(Double.MAX_VALUE);
    hide();
  }

  public void show(Tone tone, String text, Node... answers) {
    getStyleClass().setAll("banner", "banner-" + tone.name().toLowerCase(Locale.ROOT));
    message.setText(Words.shorten(text, 400));
    getChildren().setAll(new FontIcon(tone.icon), Controls.growing(message));
    getChildren().addAll(answers);
    setVisible(true);
  }

  public void hide() {
    setVisible(false);
  }
}
