package dev.contractum.app.shell;

import atlantafx.base.theme.Styles;
import dev.contractum.app.editor.CodeEditor;
import dev.contractum.app.editor.Mark;
import dev.contractum.app.session.LoadedModel;
import dev.contractum.app.session.Query;
import dev.contractum.app.session.Verdict;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Example;
import dev.contractum.model.source.Span;
import dev.contractum.viz.scene.Prose;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The term editor, what it makes of its text, the model's examples and the Explore button. */
final class TermPane extends BorderPane {
  private static final int CHECK_PAUSE_MILLIS = 200;
  private static final int LONGEST_TITLE = 70;

  private final Shell shell;
  private final CodeEditor editor;
  private final Label verdict = Controls.named("verdict", Controls.text("", "small"));
  private final MenuButton examples =
      Controls.named(
          "ready-examples", Controls.menu("Ready", "The model's traces and stepper calls"));

  TermPane(Shell shell, ObservableValue<String> codeStyle) {
    this.shell = shell;
    Query query = shell.query();
    editor = Controls.named("term-editor", new CodeEditor(query.text(), false));
    editor.area().styleProperty().bind(codeStyle);
    editor.area().setAccessibleText("Term");
    editor.setSurrounds(new ModelNames(shell));
    editor.area().setPlaceholder(Controls.muted("Type a term, as inside (term …)"));
    Button explore =
        Controls.button("Explore", "Explore this term (Ctrl+Enter)", shell::exploreTyped);
    explore.setId("explore");
    explore.setGraphic(new FontIcon(Feather.PLAY));
    explore.getStyleClass().add(Styles.ACCENT);
    explore.disableProperty().bind(query.relation().map(relation -> false).orElse(true));
    verdict.setMaxWidth(Double.MAX_VALUE);
    HBox tools = Controls.row(Controls.growing(verdict), examples, explore);
    tools.setAlignment(Pos.BOTTOM_LEFT);
    tools.getStyleClass().add("term-tools");
    setCenter(editor);
    setBottom(tools);
    Runnable checkSoon = Controls.afterPause(CHECK_PAUSE_MILLIS, query::check);
    query.text().addListener((property, old, text) -> checkSoon.run());
    Controls.follow(query.verdict(), this::show);
    Controls.follow(shell.session().model(), this::offerExamples);
  }

  CodeEditor editor() {
    return editor;
  }

  private void show(Verdict current) {
    String tone =
        switch (current.kind()) {
          case GOOD -> "good";
          case DOUBTFUL -> "doubtful";
          case BAD -> "bad";
        };
    String sign = tone.equals("good") ? "✓ " : tone.equals("bad") ? "✕ " : "▲ ";
    verdict.getStyleClass().setAll("label", "small", "verdict", tone);
    verdict.setText(
        current.message().isEmpty()
            ? ""
            : sign + Prose.keepingTermsWhole(Words.shorten(current.message(), 160)));
    Span place = current.place();
    editor.setMarks(
        place == null
            ? List.of()
            : List.of(Mark.of(place, current.kind() == Verdict.Kind.BAD, current.message())));
  }

  private void offerExamples(@Nullable LoadedModel loaded) {
    List<Example> all = loaded == null ? List.of() : loaded.examples();
    examples.getItems().clear();
    for (int i = 0; i < all.size(); i++) {
      int index = i;
      examples
          .getItems()
          .add(Controls.item(title(all.get(i)), () -> choose(all.get(index), index)));
    }
    examples.setText(Words.count(all.size(), "example"));
    examples.setVisible(!all.isEmpty());
    examples.setManaged(!all.isEmpty());
  }

  private void choose(Example example, int index) {
    shell.query().chooseExample(index);
    shell.views().showFor(example);
  }

  /** The comment above the call, or else the call itself. */
  static String title(Example example) {
    Span call = example.span();
    if (call == null) {
      return example.caller();
    }
    var comment = new StringBuilder();
    for (int line = call.line() - 1; line >= 1; line--) {
      String text = call.source().line(line).strip();
      if (!text.startsWith(";")) {
        break;
      }
      comment.insert(0, text.replaceFirst(";+", " "));
    }
    String title = comment.toString().isBlank() ? call.text() : comment.toString();
    return Words.shorten(title.strip().replaceAll("\\s+", " "), LONGEST_TITLE);
  }
}
