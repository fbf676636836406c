package dev.contractum.app.ui;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** What an empty view shows: why it is empty, and what to do. */
public final class Placeholder extends VBox {
  private final Label title = Controls.text("", "placeholder-title");
  private final Label advice = Controls.muted("");

  public Placeholder(Ikon icon) {
    super(10);
    getStyleClass().add("placeholder");
    setAlignment(Pos.CENTER);
    advice.setTextAlignment(TextAlignment.CENTER);
    advice.setAlignment(Pos.CENTER);
    advice.setMaxWidth(420);
    getChildren().addAll(new FontIcon(icon), title, advice);
  }

  public void say(String heading, String whatToDo) {
    title.setText(heading);
    advice.setText(whatToDo);
  }
}
