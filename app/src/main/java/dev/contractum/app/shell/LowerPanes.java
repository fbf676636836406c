package dev.contractum.app.shell;

import dev.contractum.app.editor.CodeEditor;
import dev.contractum.app.session.Session;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Words;
import dev.contractum.model.source.Diagnostic;
import java.util.List;
import java.util.Locale;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;

/** The panes under the model: the term, and what the model printed, tested and got wrong. */
final class LowerPanes extends TabPane {
  private final TermPane term;
  private final Tab termTab;
  private final Tab problemsTab;

  LowerPanes(Shell shell, ObservableValue<String> codeStyle) {
    Session session = shell.session();
    term = new TermPane(shell, codeStyle);
    termTab = tab("Term", term);
    Tab testsTab = tab("Tests", new TestsPane(shell));
    problemsTab = tab("Problems", new ProblemsPane(shell));
    setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
    getTabs().addAll(List.of(termTab, tab("Output", output(session)), testsTab, problemsTab));
    session.tests().addListener((InvalidationListener) changed -> countTests(testsTab, session));
    session.problems().addListener((InvalidationListener) changed -> countProblems(session));
  }

  /**
   * A pane joins the scene when it is first shown, so that a start need not style and lay it out.
   */
  private static Tab tab(String title, Node content) {
    var tab = new Tab(title);
    tab.setId(title.toLowerCase(Locale.ROOT) + "-tab");
    tab.setOnSelectionChanged(event -> tab.setContent(content));
    return tab;
  }

  private static Node output(Session session) {
    var area = Controls.named("output", new CodeArea());
    area.setEditable(false);
    area.getStyleClass().add("unnumbered");
    area.setPlaceholder(Controls.muted("What the model prints appears here."));
    session
        .output()
        .addListener(
            (property, old, text) -> {
              area.replaceText(OutputText.fitted(text));
              area.getUndoManager().forgetHistory();
              area.requestFollowCaret();
            });
    var pane = new StackPane(new VirtualizedScrollPane<>(area));
    pane.getStyleClass().add("code-editor");
    return pane;
  }

  private static void countTests(Tab tab, Session session) {
    int all = session.tests().size();
    long failed = session.tests().stream().filter(test -> !test.passed()).count();
    badge(
        tab,
        "Tests",
        failed > 0 ? failed : all,
        failed > 0 ? "✕" : "✓",
        failed > 0 ? "bad" : "good");
  }

  private void countProblems(Session session) {
    boolean error =
        session.problems().stream().anyMatch(p -> p.severity() == Diagnostic.Severity.ERROR);
    badge(
        problemsTab,
        "Problems",
        session.problems().size(),
        error ? "●" : "▲",
        error ? "bad" : "doubtful");
  }

  private static void badge(Tab tab, String title, long count, String sign, String tone) {
    tab.setText(count == 0 ? title : title + " " + Words.number(count));
    var label = new Label(sign);
    label.getStyleClass().add(tone);
    tab.setGraphic(count == 0 ? null : label);
  }

  CodeEditor termEditor() {
    return term.editor();
  }

  /** Shows the pane whose main control has this id, and gives that the keyboard. */
  void show(String id) {
    for (Tab tab : getTabs()) {
      if (tab.getId().equals(id + "-tab")) {
        getSelectionModel().select(tab);
        applyCss();
        tab.getContent().lookup("#" + id).requestFocus();
      }
    }
  }

  void showTerm() {
    getSelectionModel().select(termTab);
  }
}
