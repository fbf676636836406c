package dev.contractum.app.editor;

import java.util.List;
import java.util.function.IntFunction;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.IndexRange;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;

/** Line numbers, with a sign on the lines that have a problem and a bar beside the rule in view. */
final class Gutter implements IntFunction<Node> {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");
  private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
  private static final PseudoClass SPOTLIT = PseudoClass.getPseudoClass("spotlit");

  private final CodeArea area;
  private final ObservableValue<List<Mark>> marks;
  private final ObservableValue<IndexRange> spotlight;

  Gutter(CodeArea area, ObservableValue<List<Mark>> marks, ObservableValue<IndexRange> spotlight) {
    this.area = area;
    this.marks = marks;
    this.spotlight = spotlight;
  }

  @Override
  public Node apply(int line) {
    // A label's skin for each line would be a large part of the time to show or scroll a text.
    var number = new Text();
    number.getStyleClass().add("text");
    var label = new StackPane(number);
    label.getStyleClass().add("gutter");
    InvalidationListener refresh = changed -> refresh(label, number, line);
    // The label holds its listener, so that both go when the line scrolls out of view.
    label.setUserData(refresh);
    marks.addListener(new WeakInvalidationListener(refresh));
    spotlight.addListener(new WeakInvalidationListener(refresh));
    refresh(label, number, line);
    return label;
  }

  private void refresh(Node label, Text shown, int line) {
    int lines = area.getParagraphs().size();
    if (line < 0 || line >= lines) {
      return;
    }
    int start = area.getAbsolutePosition(line, 0);
    int end = start + area.getParagraphLength(line);
    List<Mark> here =
        marks.getValue().stream().filter(m -> start <= m.start() && m.start() <= end).toList();
    boolean error = here.stream().anyMatch(Mark::isError);
    IndexRange lit = spotlight.getValue();
    label.pseudoClassStateChanged(ERROR, error);
    label.pseudoClassStateChanged(WARNING, !error && !here.isEmpty());
    label.pseudoClassStateChanged(
        SPOTLIT, lit.getLength() > 0 && lit.getStart() <= end && start < lit.getEnd());
    String number = Integer.toString(line + 1);
    String padding = " ".repeat(Math.max(3, Integer.toString(lines).length()) - number.length());
    shown.setText((error ? "●" : here.isEmpty() ? " " : "▲") + padding + number);
  }
}
