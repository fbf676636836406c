package dev.contractum.app.check;

import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Words;
import dev.contractum.model.check.run.Report;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** A bar for each rule and clause: for how many terms it applied. A name leads to its rule. */
final class CoverageChart extends GridPane {
  private static final int LONGEST_NAME = 28;

  private final Consumer<Span> reveal;
  private final List<Label> titles = new ArrayList<>();
  private final List<ProgressBar> bars = new ArrayList<>();
  private final List<Label> counts = new ArrayList<>();

  /** The definitions with no counts; while they stay, so do the rows, and the keyboard in them. */
  private List<Report.Definition> outline = List.of();

  CoverageChart(Consumer<Span> reveal) {
    this.reveal = reveal;
    setId("coverage");
    setHgap(10);
    setVgap(3);
    var names = new ColumnConstraints();
    names.setMinWidth(USE_PREF_SIZE);
    var growing = new ColumnConstraints();
    growing.setHgrow(Priority.ALWAYS);
    var numbers = new ColumnConstraints(76);
    numbers.setHalignment(HPos.RIGHT);
    getColumnConstraints().addAll(names, growing, numbers);
  }

  void show(List<Report.Definition> definitions) {
    List<Report.Definition> bare = definitions.stream().map(CoverageChart::withoutCounts).toList();
    if (!bare.equals(outline)) {
      outline = bare;
      build();
    }
    int row = 0;
    for (int i = 0; i < definitions.size(); i++) {
      Report.Definition definition = definitions.get(i);
      titles
          .get(i)
          .setText(
              "%s: %d of %d used"
                  .formatted(definition.name(), definition.rulesUsed(), definition.rules().size()));
      long most = definition.rules().stream().mapToLong(Report.Rule::terms).max().orElse(0);
      for (Report.Rule rule : definition.rules()) {
        // However rare, a rule that applied must not look like one that never did.
        bars.get(row)
            .setProgress(
                rule.terms() == 0 ? 0 : Math.max(0.01, (double) rule.terms() / (double) most));
        Label count = counts.get(row++);
        count.setText(rule.terms() == 0 ? "never" : Words.number(rule.terms()));
        count
            .getStyleClass()
            .setAll(rule.terms() == 0 ? List.of("label", "doubtful", "strong") : List.of("label"));
      }
    }
  }

  private static Report.Definition withoutCounts(Report.Definition definition) {
    return new Report.Definition(
        definition.name(),
        definition.isRelation(),
        definition.rules().stream()
            .map(rule -> new Report.Rule(rule.name(), rule.span(), 0))
            .toList());
  }

  private void build() {
    getChildren().clear();
    titles.clear();
    bars.clear();
    counts.clear();
    int row = 0;
    for (Report.Definition definition : outline) {
      Label title = Controls.text("", "strong");
      setMargin(title, new Insets(row == 0 ? 0 : 10, 0, 2, 0));
      titles.add(title);
      add(title, 0, row++, 3, 1);
      for (Report.Rule rule : definition.rules()) {
        Span span = rule.span();
        Hyperlink name =
            Controls.link(
                Words.shorten(Words.rule(rule.name()), LONGEST_NAME),
                () -> {
                  if (span != null) {
                    reveal.accept(span);
                  }
                });
        var bar = new ProgressBar(0);
        bar.setMaxWidth(Double.MAX_VALUE);
        var count = new Label();
        bars.add(bar);
        counts.add(count);
        addRow(row++, name, bar, count);
      }
    }
  }
}
