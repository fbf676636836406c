package dev.contractum.app.editor;

import dev.contractum.app.code.Code;
import dev.contractum.app.code.Edit;
import dev.contractum.app.code.UnicodeNames;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.stage.Popup;

/** The list of names that could finish the one before the caret. It narrows as typing goes on. */
final class Completion {
  private static final int ROW_HEIGHT = 26;
  private static final int MOST_ROWS = 9;

  private record Choice(String label, Edit edit) {
    @Override
    public String toString() {
      return label;
    }
  }

  private final CodeEditor editor;
  private final ListView<Choice> list = new ListView<>();
  private final Popup popup = new Popup();

  Completion(CodeEditor editor) {
    this.editor = editor;
    list.getStyleClass().add("completions");
    list.setFixedCellSize(ROW_HEIGHT);
    list.setPrefWidth(320);
    list.setFocusTraversable(false);
    list.setOnMouseClicked(event -> accept());
    popup.getContent().add(list);
    popup.setAutoHide(true);
    popup.getScene().addEventFilter(KeyEvent.KEY_PRESSED, this::navigate);
  }

  void open() {
    List<Choice> choices = choices();
    if (choices.size() == 1) {
      editor.apply(choices.get(0).edit());
    } else if (!choices.isEmpty()) {
      fill(choices);
      editor
          .area()
          .getCaretBounds()
          .ifPresent(caret -> popup.show(editor.area(), caret.getMinX(), caret.getMaxY()));
    }
  }

  /** Follows a move of the caret, once the text has settled. */
  void caretMoved() {
    if (popup.isShowing()) {
      Platform.runLater(() -> fill(choices()));
    }
  }

  private void fill(List<Choice> choices) {
    list.getItems().setAll(choices);
    list.getSelectionModel().selectFirst();
    list.setPrefHeight(Math.min(choices.size(), MOST_ROWS) * ROW_HEIGHT + 4);
    if (choices.isEmpty()) {
      popup.hide();
    }
  }

  private List<Choice> choices() {
    Code code = editor.code();
    int caret = editor.area().getCaretPosition();
    int backslash = UnicodeNames.nameStart(code, caret);
    if (backslash >= 0) {
      return UnicodeNames.startingWith(code.text().substring(backslash, caret)).entrySet().stream()
          .map(
              name ->
                  new Choice(
                      name.getValue() + "  " + name.getKey(),
                      new Edit(backslash, caret, name.getValue())))
          .toList();
    }
    int symbol = code.symbolAt(caret);
    if (symbol == Code.NONE) {
      return List.of();
    }
    int start = code.start(symbol);
    String prefix = code.text().substring(start, caret);
    return editor.outline().completions(prefix, editor.surrounds().names()).stream()
        .map(name -> new Choice(name, new Edit(start, caret, name)))
        .toList();
  }

  private void navigate(KeyEvent event) {
    switch (event.getCode()) {
      case ENTER, TAB -> accept();
      case DOWN -> list.getSelectionModel().selectNext();
      case UP -> list.getSelectionModel().selectPrevious();
      default -> {
        return;
      }
    }
    list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - MOST_ROWS / 2));
    event.consume();
  }

  private void accept() {
    Choice choice = list.getSelectionModel().getSelectedItem();
    popup.hide();
    if (choice != null) {
      editor.apply(choice.edit());
    }
  }
}
