package dev.contractum.app.editor;

import dev.contractum.app.code.Code;
import dev.contractum.app.code.Comments;
import dev.contractum.app.code.Edit;
import dev.contractum.app.code.Indenter;
import dev.contractum.app.code.UnicodeNames;
import javafx.scene.control.IndexRange;
import org.fxmisc.richtext.CodeArea;

/** What can be done to the text of one editor, beyond typing. */
public final class EditorCommands {
  private final CodeEditor editor;
  private final CodeArea area;

  EditorCommands(CodeEditor editor) {
    this.editor = editor;
    this.area = editor.area();
  }

  void newLine() {
    IndexRange selection = area.getSelection();
    editor.apply(Indenter.newLine(editor.code(), selection.getStart(), selection.getEnd()));
  }

  /** Re-indents the selected lines, or the caret's. */
  public void reindent() {
    IndexRange selection = area.getSelection();
    editLines(Indenter.reindent(editor.code(), selection.getStart(), selection.getEnd()));
  }

  public void toggleComment() {
    IndexRange selection = area.getSelection();
    editLines(Comments.toggle(editor.code(), selection.getStart(), selection.getEnd()));
  }

  /** Keeps edited lines selected, or a lone caret with the text that follows it. */
  private void editLines(Edit edit) {
    boolean selected = area.getSelection().getLength() > 0;
    int fromEnd = edit.end() - area.getCaretPosition();
    editor.apply(edit);
    int end = edit.start() + edit.text().length();
    if (selected) {
      area.selectRange(edit.start(), end);
    } else {
      area.moveTo(Math.max(end - fromEnd, editor.code().skipBlanks(edit.start())));
    }
  }

  public void goToDefinition() {
    Code code = editor.code();
    int symbol = code.symbolAt(area.getCaretPosition());
    if (symbol != Code.NONE) {
      editor
          .outline()
          .find(code.text(symbol), code.start(symbol))
          .ifPresentOrElse(
              found -> editor.reveal(found.offset(), found.offset() + found.name().length()),
              () -> editor.surrounds().goTo(code.text(symbol)));
    }
  }

  /** Selects the smallest list that is larger than the selection. */
  public void selectEnclosing() {
    Code code = editor.code();
    int list = code.enclosing(area.getSelection().getStart());
    if (list != Code.NONE) {
      area.selectRange(code.end(code.last(list)), code.start(list));
    }
  }

  public void complete() {
    editor.completion().open();
  }

  public void find(boolean replacing) {
    editor.findBar().open(replacing);
  }

  /** Turns a finished {@code \name} before the caret into its symbol; says whether it did. */
  boolean expandUnicodeName() {
    if (area.getSelection().getLength() > 0) {
      return false;
    }
    var expansion = UnicodeNames.expand(editor.code(), area.getCaretPosition());
    expansion.ifPresent(editor::apply);
    return expansion.isPresent();
  }
}
