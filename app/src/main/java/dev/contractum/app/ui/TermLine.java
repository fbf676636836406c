package dev.contractum.app.ui;

import dev.contractum.model.datum.Printer;
import javafx.scene.control.Label;

/** A term on one line, for lists. */
public final class TermLine {
  private static final int LONGEST = 200;

  private TermLine() {}

  /** A label that ends in an ellipsis where it has no more room. */
  public static Label of(Object term) {
    var label = new Label(Printer.show(term, Printer.Mode.TERM, LONGEST).replace('\n', ' '));
    label.getStyleClass().add("mono");
    label.setMinWidth(0);
    return label;
  }
}
