package dev.contractum.app.shell;

import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Rows;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Example;
import dev.contractum.model.api.TestResult;
import dev.contractum.model.source.Span;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The model's tests, failures first, each linked to its line and a reduction test to its graph. */
final class TestsPane extends BorderPane {
  private static final int LONGEST_CALL = 90;
  private static final int LONGEST_REPORT = 1200;

  private final Shell shell;

  TestsPane(Shell shell) {
    this.shell = shell;
    ObservableList<TestResult> tests = shell.session().tests();
    ObservableList<TestResult> ordered = FXCollections.observableArrayList();
    Label summary = Controls.named("test-summary", Controls.muted(""));
    summary.setPadding(new Insets(6, 10, 4, 10));
    tests.addListener(
        (InvalidationListener)
            changed -> {
              ordered.setAll(
                  tests.stream().sorted(Comparator.comparing(TestResult::passed)).toList());
              long passed = tests.stream().filter(TestResult::passed).count();
              summary.setText(
                  Words.number(passed)
                      + " passed, "
                      + Words.number(tests.size() - passed)
                      + " failed");
              setTop(tests.isEmpty() ? null : summary);
            });
    Consumer<TestResult> open = test -> Optional.ofNullable(test.span()).ifPresent(shell::reveal);
    String none = "This model has no tests. Try test-equal or test-->>.";
    setCenter(Controls.named("tests", new Rows<>(ordered, this::row, open, none)));
  }

  private Node row(TestResult test) {
    Span place = test.span();
    var call = new Label(place == null ? "test" : oneLine(place.text()));
    call.getStyleClass().addAll("mono", "small");
    call.setMaxWidth(Double.MAX_VALUE);
    Label sign = Controls.text(test.passed() ? "✓" : "✕", test.passed() ? "good" : "bad");
    Label line = Controls.muted(place == null ? "" : Integer.toString(place.line()));
    HBox head = Controls.row(sign, line, Controls.growing(call));
    Example example = test.example();
    if (example != null) {
      head.getChildren().add(Controls.link("graph", () -> showGraph(example)));
    }
    for (Node part : head.getChildren()) {
      ((Region) part).setMinWidth(part == call ? 0 : USE_PREF_SIZE);
    }
    if (test.passed()) {
      return head;
    }
    String report = Words.shorten(test.report().strip(), LONGEST_REPORT);
    return new VBox(3, head, Controls.text(report, "mono", "small", "bad"));
  }

  private void showGraph(Example example) {
    // The tests of a text that then failed to load belong to no model that can be explored.
    if (shell.session().broken().get() || shell.session().isLoading()) {
      shell.say("The model must load before its tests can be explored");
    } else {
      shell.query().exploreTerms(example.terms(), example.relation());
      shell.views().showGraph();
    }
  }

  private static String oneLine(String text) {
    return Words.shorten(text.replaceAll("\\s+", " "), LONGEST_CALL);
  }
}
