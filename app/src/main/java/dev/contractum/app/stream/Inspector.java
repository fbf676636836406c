package dev.contractum.app.stream;

import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Rows;
import dev.contractum.app.ui.Words;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.stream.Pools;
import dev.contractum.model.stream.Term;
import dev.contractum.viz.scene.Palette;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The right side of the tab: the terms so far, the two charts, and a non-terminal's pools. */
final class Inspector extends VBox {
  private static final double TERM_HEIGHT = 22;
  private static final double TERMS_HEIGHT = 9 * TERM_HEIGHT;
  private static final int LONGEST_TERM = 200;

  private final StreamsModel model;
  private final ObservableValue<Palette> palette;
  private final ObservableList<Term> terms = FXCollections.observableArrayList();
  private final Rows<Term> termRows;
  private final NodeChart nodes = new NodeChart();
  private final CostChart costs = new CostChart();
  private final TextField variables = Controls.field("pool-variables", "Variables: x y");
  private final TextField numbers = Controls.field("pool-numbers", "Numbers: 0 1");

  Inspector(StreamsModel model, Workbench workbench, ObservableValue<Palette> palette) {
    this.model = model;
    this.palette = palette;
    termRows =
        new Rows<>(terms, Inspector::row, term -> workbench.explore(term.value()), "None yet");
    termRows.setId("stream-terms");
    termRows.setFixedCellSize(TERM_HEIGHT);
    termRows.setMinHeight(TERMS_HEIGHT);
    termRows.setPrefHeight(TERMS_HEIGHT);
    variables.setOnAction(event -> setPools());
    numbers.setOnAction(event -> setPools());
    getChildren()
        .addAll(
            Controls.section("Terms so far", termRows),
            Controls.section("Live nodes against terms", nodes),
            Controls.section("Terms of each cost", costs),
            Controls.shownWhile(
                model
                    .source
                    .map(source -> source != null && source.language() != null)
                    .orElse(false),
                Controls.section("Pools (Enter applies)", Controls.row(variables, numbers))));
    visibleProperty().bind(model.source.isNotNull());
    model.shown.addListener((property, old, current) -> update());
    palette.addListener((property, old, current) -> update());
  }

  private static Node row(Term term) {
    Label cost = Controls.muted(Long.toString(term.cost()));
    cost.setMinWidth(20);
    Label text = new Label(Words.shorten(Printer.write(term.value()), LONGEST_TERM));
    text.getStyleClass().addAll("mono", "small");
    text.setMaxWidth(Double.MAX_VALUE);
    Label open = Controls.text("graph →", "small", "term-link");
    open.setMinWidth(USE_PREF_SIZE);
    return Controls.row(cost, Controls.growing(text), open);
  }

  private void update() {
    Shown shown = model.shown.get();
    if (shown == null) {
      terms.clear();
      return;
    }
    // Within one stream the terms of one moment are always the first of another's.
    List<Term> now = shown.moment().terms();
    if (now.size() != terms.size()) {
      terms.remove(Math.min(now.size(), terms.size()), terms.size());
      terms.addAll(now.subList(terms.size(), now.size()));
      // The list must know of its new rows before it can scroll to them.
      termRows.layout();
      termRows.scrollTo(terms.size() - 1);
    }
    nodes.show(shown.moment(), palette.getValue());
    costs.show(shown);
  }

  private void setPools() {
    try {
      Pools pools = Pools.DEFAULT;
      if (!variables.getText().isBlank()) {
        pools = pools.withVariables(Pools.read("variables", variables.getText()));
      }
      if (!numbers.getText().isBlank()) {
        pools = pools.withNumbers(Pools.read("numbers", numbers.getText()));
      }
      model.problem.set(null);
      model.setPools(pools);
    } catch (ModelError error) {
      model.problem.set(error.diagnostic());
    }
  }
}
