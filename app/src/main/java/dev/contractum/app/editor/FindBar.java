package dev.contractum.app.editor;

import dev.contractum.app.code.Edit;
import dev.contractum.app.code.Search;
import dev.contractum.app.ui.Controls;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Find and replace, above the text of one editor. */
final class FindBar extends VBox {
  private final CodeEditor editor;
  private final TextField wanted = Controls.field("find-text", "Find");
  private final TextField replacement = Controls.field("replace-text", "Replace with");
  private final ToggleButton matchCase = Controls.toggle("Aa", "Match case");
  private final ToggleButton wholeName = Controls.toggle("(x)", "Whole names only");
  private final Label count = Controls.muted("");
  private final HBox findRow;
  private final HBox replaceRow;
  private List<Edit> matches = List.of();

  FindBar(CodeEditor editor) {
    this.editor = editor;
    getStyleClass().add("find-bar");
    count.setId("find-count");
    count.setMinWidth(USE_PREF_SIZE);
    findRow =
        Controls.row(
            Controls.growing(wanted),
            count,
            matchCase,
            wholeName,
            Controls.icon(Feather.ARROW_UP, "Previous (Shift+Enter)", this::previous),
            Controls.icon(Feather.ARROW_DOWN, "Next (Enter)", this::next),
            Controls.icon(Feather.X, "Close (Esc)", this::close));
    replaceRow =
        Controls.row(
            Controls.growing(replacement),
            Controls.button("Replace", "Replace this match (Enter)", this::replace),
            Controls.button("All", "Replace every match", this::replaceAll));
    InvalidationListener searchAgain =
        changed -> {
          search();
          selectFrom(editor.area().getSelection().getStart());
        };
    wanted.textProperty().addListener(searchAgain);
    matchCase.selectedProperty().addListener(searchAgain);
    wholeName.selectedProperty().addListener(searchAgain);
    editor.text().addListener((property, old, text) -> search());
    addEventFilter(KeyEvent.KEY_PRESSED, this::handle);
  }

  void open(boolean replacing) {
    getChildren().setAll(replacing ? List.of(findRow, replaceRow) : List.of(findRow));
    editor.setTop(this);
    String selected = editor.area().getSelectedText();
    if (!selected.isEmpty() && !selected.contains("\n")) {
      wanted.setText(selected);
    }
    search();
    wanted.requestFocus();
    wanted.selectAll();
  }

  private void close() {
    editor.setTop(null);
    search();
    editor.area().requestFocus();
  }

  private void handle(KeyEvent event) {
    if (event.getCode() == KeyCode.ESCAPE) {
      close();
    } else if (event.getCode() != KeyCode.ENTER || event.isShortcutDown()) {
      return;
    } else if (replacement.isFocused()) {
      replace();
    } else if (event.isShiftDown()) {
      previous();
    } else {
      next();
    }
    event.consume();
  }

  private Search query() {
    return new Search(wanted.getText(), matchCase.isSelected(), wholeName.isSelected());
  }

  private void search() {
    boolean open = editor.getTop() != null;
    matches = open ? query().occurrences(editor.text().get(), "") : List.of();
    editor.showFound(matches.stream().map(m -> new IndexRange(m.start(), m.end())).toList());
    count.setText(wanted.getText().isEmpty() ? "" : matches.size() + " found");
  }

  private void next() {
    selectFrom(editor.area().getSelection().getEnd());
  }

  private void previous() {
    select(countBefore(editor.area().getSelection().getStart()) - 1);
  }

  private void selectFrom(int offset) {
    select(countBefore(offset));
  }

  private int countBefore(int offset) {
    return (int) matches.stream().filter(match -> match.start() < offset).count();
  }

  private void select(int index) {
    if (!matches.isEmpty()) {
      int wrapped = Math.floorMod(index, matches.size());
      editor.select(matches.get(wrapped).start(), matches.get(wrapped).end());
      count.setText(wrapped + 1 + " of " + matches.size());
    }
  }

  private void replace() {
    IndexRange selection = editor.area().getSelection();
    if (matches.contains(new Edit(selection.getStart(), selection.getEnd(), ""))) {
      editor.apply(new Edit(selection.getStart(), selection.getEnd(), replacement.getText()));
    }
    next();
  }

  private void replaceAll() {
    query().replaceAll(editor.text().get(), replacement.getText()).ifPresent(editor::apply);
  }
}
