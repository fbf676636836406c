package dev.contractum.app.shell;

import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Rows;
import dev.contractum.app.ui.Words;
import dev.contractum.model.source.Diagnostic;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The model's errors and warnings, each linked to its place. */
final class ProblemsPane extends StackPane {
  private static final int LONGEST_MESSAGE = 1200;

  ProblemsPane(Workbench workbench) {
    Consumer<Diagnostic> open =
        problem -> Optional.ofNullable(problem.span()).ifPresent(workbench::reveal);
    var rows = new Rows<>(workbench.session().problems(), ProblemsPane::row, open, "No problems.");
    getChildren().add(Controls.named("problems", rows));
  }

  private static Node row(Diagnostic problem) {
    boolean error = problem.severity() == Diagnostic.Severity.ERROR;
    var words = new VBox(2, Controls.text(Words.shorten(Words.problem(problem), LONGEST_MESSAGE)));
    if (problem.span() != null) {
      words.getChildren().add(Controls.muted(problem.span().toString()));
    }
    Label sign = Controls.text(error ? "●" : "▲", error ? "bad" : "doubtful");
    sign.setMinWidth(USE_PREF_SIZE);
    return new HBox(8, sign, Controls.growing(words));
  }
}
