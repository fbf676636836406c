package dev.contractum.app.graph;

import dev.contractum.app.editor.CodeEditor;
import dev.contractum.app.session.Worker;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pretty.PrettyPrinter;
import java.util.Set;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.layout.StackPane;

/** A term too large for a box, in full, in a pane that draws only the lines in view. */
final class WholeTerm extends StackPane {
  private static final int COLUMNS = 44;
  private static final double HEIGHT = 320;

  private final Object term;

  WholeTerm(Object term, Set<Symbol> literals, Worker worker) {
    this.term = term;
    var text = new SimpleStringProperty("");
    var editor = new CodeEditor(text, false);
    editor.area().setEditable(false);
    editor.area().setWrapText(false);
    getChildren().add(editor);
    getStyleClass().add("whole-term");
    setMinHeight(HEIGHT);
    setPrefHeight(HEIGHT);
    worker.submit(
        () -> PrettyPrinter.whole(COLUMNS, literals).print(term).text(),
        printed -> {
          text.set(printed);
          editor.area().showParagraphAtTop(0);
        },
        failure -> text.set(failure.message()));
  }

  Object term() {
    return term;
  }
}
