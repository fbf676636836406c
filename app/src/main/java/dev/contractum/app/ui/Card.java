package dev.contractum.app.ui;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;

/** A block of an inspector that can be chosen, by a click or from the keyboard. */
public final class Card extends VBox {
  private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

  /** A click or Space chooses it; a double click or Enter opens it. */
  public Card(Runnable choose, Runnable open, Node... content) {
    super(content);
    getStyleClass().add("card");
    setFocusTraversable(true);
    setOnMouseClicked(event -> (event.getClickCount() > 1 ? open : choose).run());
    setOnKeyPressed(
        event -> {
          boolean enter = event.getCode() == KeyCode.ENTER && !event.isShortcutDown();
          if (enter || event.getCode() == KeyCode.SPACE) {
            (enter ? open : choose).run();
            event.consume();
          }
        });
  }

  public void setChosen(boolean chosen) {
    pseudoClassStateChanged(CHOSEN, chosen);
  }
}
