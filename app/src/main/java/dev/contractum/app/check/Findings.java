package dev.contractum.app.check;

import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.TermView;
import dev.contractum.app.ui.Words;
import dev.contractum.model.check.run.Report;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The outcome of a run, as far as it has come: the verdict, any counterexample, and coverage. */
final class Findings extends VBox {
  private static final double FONT_SIZE = 15;
  private static final int TERM_BUDGET = 600;

  private final Workbench workbench;
  private final Consumer<Report.Counterexample> open;
  private final Label verdict = Controls.named("check-verdict", Controls.text(""));
  private final Label figures = Controls.named("check-figures", Controls.muted(""));
  private final VBox found = Controls.named("counterexample", new VBox(8));
  private final CoverageChart chart;
  private final VBox coverage;
  private Report.@Nullable Counterexample shown;

  Findings(Workbench workbench, Consumer<Report.Counterexample> open) {
    this.workbench = workbench;
    this.open = open;
    chart = new CoverageChart(workbench::reveal);
    coverage = Controls.section("Coverage: the terms for which each rule applied", chart);
    found.getStyleClass().add("counterexample");
    getStyleClass().add("findings");
  }

  void show(Report report, String property) {
    Report.Counterexample counterexample = report.counterexample();
    boolean running = report.ending() == Report.Ending.RUNNING;
    boolean empty = report.testedNothing() && !running && report.ending() != Report.Ending.STOPPED;
    verdict.setText(headline(report, property, empty));
    verdict
        .getStyleClass()
        .setAll(
            "label",
            "placeholder-title",
            counterexample != null ? "bad" : empty ? "doubtful" : running ? "plain" : "good");
    figures.setText(
        (empty ? "Why: " + report.complaint() + ".\n" : "")
            + figures(report)
            + (report.doubt() == null
                ? ""
                : "\nThe smallest undecided term is " + report.doubt() + "."));
    if (counterexample != null && !counterexample.equals(shown)) {
      found.getChildren().setAll(describe(counterexample));
    }
    shown = counterexample;
    chart.show(report.coverage());
    List<Node> parts = new ArrayList<>(List.of(verdict, figures));
    if (counterexample != null) {
      parts.add(found);
    }
    if (!report.coverage().isEmpty()) {
      parts.add(coverage);
    }
    if (!parts.equals(getChildren())) {
      getChildren().setAll(parts);
    }
  }

  private static String headline(Report report, String property, boolean empty) {
    if (report.counterexample() != null) {
      return property
          + (report.ending() == Report.Ending.SHRINKING ? " fails; shrinking the term…" : " fails");
    }
    return empty
        ? "Nothing was tested"
        : switch (report.ending()) {
          case RUNNING, SHRINKING -> "Checking " + property + "…";
          case EXHAUSTED -> "No counterexample to " + property + " among all the pattern's terms";
          case STOPPED -> "Stopped, with no counterexample to " + property + " so far";
          default -> "No counterexample to " + property;
        };
  }

  static String figures(Report report) {
    return "%s in %s · %s discarded · %s vacuous · %s undecided · seed %d"
        .formatted(
            Words.count(report.attempts(), "attempt"),
            Words.duration(report.time().toMillis()),
            Words.number(report.discarded()),
            Words.number(report.vacuous()),
            Words.number(report.undecided()),
            report.seed());
  }

  private List<Node> describe(Report.Counterexample counterexample) {
    List<Node> nodes = new ArrayList<>();
    var relation = workbench.query().relation().getValue();
    nodes.add(
        new TermView(
            counterexample.term(),
            relation == null ? Set.of() : relation.value().language().literals(),
            FONT_SIZE,
            TERM_BUDGET));
    nodes.add(Controls.text(String.join("\n", counterexample.explanation())));
    Diagnostic error = counterexample.error();
    if (error != null) {
      nodes.add(Controls.text(Words.problem(error), "bad"));
      Span place = error.span();
      if (place != null) {
        nodes.add(Controls.link(place.toString(), () -> workbench.reveal(place)));
      }
    }
    Label history = Controls.muted(counterexample.history());
    if (counterexample.relation() == null) {
      nodes.add(history);
    } else {
      Button button =
          Controls.button(
              "Open its graph",
              "Explore the term with " + counterexample.relation(),
              () -> open.accept(counterexample));
      button.getStyleClass().add("accent");
      nodes.add(Controls.row(Controls.named("open-counterexample", button), history));
    }
    return nodes;
  }
}
