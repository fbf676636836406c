package dev.contractum.app.editor;

import dev.contractum.app.code.Code;
import dev.contractum.app.code.Edit;
import dev.contractum.app.code.Outline;
import dev.contractum.app.editor.Styles.Style;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.model.TwoDimensional.Bias;

/** An editor for Racket text, with colours, bracket matching, indentation and error marks. */
public final class CodeEditor extends BorderPane {
  /** Longer texts are shown plain, because they are analysed again at each key. */
  private static final int LONGEST_ANALYSED = 1_000_000;

  private final CodeArea area = new CodeArea();
  private final StringProperty text = new SimpleStringProperty("");
  private final ObjectProperty<List<Mark>> marks = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<IndexRange> spotlight =
      new SimpleObjectProperty<>(new IndexRange(0, 0));
  private final Completion completion;
  private final FindBar findBar;
  private Code code = new Code("");
  private Outline outline = new Outline(code);
  private Styles colours = Styles.of(code, outline);
  private Styles shown = colours;
  private List<IndexRange> found = List.of();
  private boolean restylePending;
  private Surrounds surrounds = Surrounds.NONE;

  /** An editor of the text in a property, which it keeps up to date and follows. */
  public CodeEditor(StringProperty content, boolean numbered) {
    getStyleClass().add("code-editor");
    setCenter(new VirtualizedScrollPane<>(area));
    completion = new Completion(this);
    findBar = new FindBar(this);
    area.multiPlainChanges().subscribe(this::edited);
    area.caretPositionProperty().addListener((property, old, caret) -> restyleSoon());
    area.caretPositionProperty().addListener((property, old, caret) -> completion.caretMoved());
    area.focusedProperty().addListener((property, old, focused) -> restyleSoon());
    marks.addListener((property, old, current) -> restyleSoon());
    text.addListener((property, old, current) -> follow(current));
    text.bindBidirectional(content);
    area.getUndoManager().forgetHistory();
    area.moveTo(0);
    area.showParagraphAtTop(0);
    if (numbered) {
      area.setParagraphGraphicFactory(new Gutter(area, marks, spotlight));
    } else {
      area.getStyleClass().add("unnumbered");
      area.setWrapText(true);
    }
    EditorKeys.install(this);
    explainMarksOnHover();
  }

  public CodeArea area() {
    return area;
  }

  /** The editing commands, which the keyboard and the menus share. */
  public EditorCommands commands() {
    return new EditorCommands(this);
  }

  public void setSurrounds(Surrounds names) {
    surrounds = names;
  }

  Surrounds surrounds() {
    return surrounds;
  }

  public void setMarks(List<Mark> current) {
    marks.set(current);
  }

  /** Marks the lines of this stretch in the gutter and scrolls to them; an empty one marks none. */
  public void spotlight(int start, int end) {
    spotlight.set(new IndexRange(clamp(start), clamp(end)));
    // A reload while typing must not take the caret out of view.
    if (start < end && !area.isFocused()) {
      scrollTo(clamp(start), clamp(end));
    }
  }

  /** Selects this stretch, scrolls to it and takes the keyboard. */
  public void reveal(int start, int end) {
    select(clamp(start), clamp(end));
    area.requestFocus();
  }

  void select(int start, int end) {
    area.selectRange(end, start);
    scrollTo(start, end);
  }

  private void scrollTo(int start, int end) {
    int first = area.offsetToPosition(start, Bias.Forward).getMajor();
    int last = area.offsetToPosition(end, Bias.Backward).getMajor();
    int after = Math.min(last + 2, area.getParagraphs().size() - 1);
    int inView = area.getVisibleParagraphs().size();
    if (inView == 0
        || first <= area.firstVisibleParToAllParIndex()
        || after - first >= inView - 2) {
      area.showParagraphAtTop(Math.max(0, first - 3));
    } else if (after > area.lastVisibleParToAllParIndex()) {
      area.showParagraphAtBottom(after);
    }
  }

  private int clamp(int offset) {
    return Math.max(0, Math.min(offset, area.getLength()));
  }

  /** The analysis of the text as it is now. */
  Code code() {
    return isAnalysed() ? code : new Code(text.get());
  }

  Outline outline() {
    return outline;
  }

  Completion completion() {
    return completion;
  }

  FindBar findBar() {
    return findBar;
  }

  StringProperty text() {
    return text;
  }

  void showFound(List<IndexRange> matches) {
    found = matches;
    restyleSoon();
  }

  /** Makes an edit that is undone as one step, and leaves the text alone if it changes nothing. */
  void apply(Edit edit) {
    if (area.isEditable() && !area.getText(edit.start(), edit.end()).equals(edit.text())) {
      area.getUndoManager().preventMerge();
      area.replaceText(edit.start(), edit.end(), edit.text());
      area.requestFollowCaret();
    }
  }

  private void follow(String current) {
    if (!current.equals(area.getText())) {
      int caret = area.getCaretPosition();
      area.getUndoManager().preventMerge();
      area.replaceText(current);
      area.getUndoManager().preventMerge();
      area.moveTo(clamp(caret));
    }
  }

  private boolean isAnalysed() {
    return area.getLength() <= LONGEST_ANALYSED;
  }

  private void edited(List<PlainTextChange> changes) {
    List<Mark> moved = marks.get();
    for (PlainTextChange change : changes) {
      int position = change.getPosition();
      int removed = change.getRemoved().length();
      int inserted = change.getInserted().length();
      shown = shown.edited(position, removed, inserted);
      moved = moved.stream().map(mark -> mark.edited(position, removed, inserted)).toList();
    }
    String current = area.getText();
    code = new Code(isAnalysed() ? current : "");
    outline = new Outline(code);
    colours = Styles.of(code, outline);
    spotlight.set(new IndexRange(0, 0));
    marks.set(moved);
    text.set(current);
    restyleSoon();
  }

  /** The area must not be restyled while it reports a change, so this waits for the next turn. */
  private void restyleSoon() {
    if (!restylePending) {
      restylePending = true;
      Platform.runLater(this::restyle);
    }
  }

  private void restyle() {
    restylePending = false;
    if (!isAnalysed()) {
      return;
    }
    Styles wanted = colours.copy();
    for (Mark mark : marks.get()) {
      wanted.add(mark.start(), mark.end(), mark.isError() ? Style.ERROR : Style.WARNING);
    }
    found.forEach(match -> wanted.add(match.getStart(), match.getEnd(), Style.FOUND));
    int bracket = area.isFocused() ? code.bracketAt(area.getCaretPosition()) : Code.NONE;
    if (bracket != Code.NONE && code.isBalanced(bracket)) {
      wanted.add(code.start(bracket), code.end(bracket), Style.PARTNER);
      wanted.add(code.start(code.partner(bracket)), code.end(code.partner(bracket)), Style.PARTNER);
    }
    Styles before = shown;
    shown = wanted;
    wanted.applyTo(area, before);
  }

  private void explainMarksOnHover() {
    var tooltip = new Tooltip();
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(560);
    area.setMouseOverTextDelay(Duration.ofMillis(300));
    area.addEventHandler(
        MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN,
        event ->
            markAt(event.getCharacterIndex())
                .ifPresent(
                    mark -> {
                      tooltip.setText(mark.message());
                      var pointer = event.getScreenPosition();
                      tooltip.show(area, pointer.getX(), pointer.getY() + 14);
                    }));
    area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> tooltip.hide());
  }

  private Optional<Mark> markAt(int offset) {
    return marks.get().stream().filter(m -> m.start() <= offset && offset < m.end()).findFirst();
  }
}
