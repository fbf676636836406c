package dev.contractum.app.stream;

import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Words;
import dev.contractum.model.stream.Kind;
import dev.contractum.model.stream.Moment;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.stream.KindLook;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.StackedAreaChart;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/**
 * Live nodes by kind against terms produced. The legend, in stacking order, has the present
 * numbers.
 */
final class NodeChart extends VBox {
  private static final int MOST_POINTS = 60;
  private static final double HEIGHT = 150;

  private final NumberAxis terms = new NumberAxis();
  private final NumberAxis nodes = new NumberAxis();
  private final StackedAreaChart<Number, Number> chart = new StackedAreaChart<>(terms, nodes);
  private final FlowPane legend = new FlowPane(10, 2);
  private List<Moment.Census> charted = List.of();
  private Palette chartedIn = Palette.LIGHT;

  NodeChart() {
    setSpacing(6);
    chart.setId("node-chart");
    chart.setAnimated(false);
    chart.setCreateSymbols(false);
    chart.setLegendVisible(false);
    chart.setMinSize(0, HEIGHT);
    chart.setPrefSize(0, HEIGHT);
    getChildren().addAll(chart, legend);
  }

  void show(Moment moment, Palette palette) {
    List<Moment.Census> censuses = moment.censuses();
    Map<Kind, Integer> now = moment.network().census();
    List<Kind> kinds = new ArrayList<>();
    legend.getChildren().clear();
    for (Kind kind : Kind.values()) {
      if (now.containsKey(kind) || censuses.stream().anyMatch(c -> c.nodes().containsKey(kind))) {
        kinds.add(kind);
        legend.getChildren().add(entry(kind, now.getOrDefault(kind, 0), palette));
      }
    }
    if (!censuses.equals(charted) || palette != chartedIn) {
      charted = censuses;
      chartedIn = palette;
      draw(kinds);
    }
  }

  private static Label entry(Kind kind, int count, Palette palette) {
    String name = kind == Kind.NORMAL ? "normal" : kind.toString();
    Label label = Controls.text(name + " " + Words.number(count), "small");
    label.setGraphic(new Rectangle(9, 9, Color.web(palette.hex(KindLook.of(kind).ink()))));
    return label;
  }

  private void draw(List<Kind> kinds) {
    int last = charted.size() - 1;
    int points = Math.min(last, MOST_POINTS);
    span(terms, charted.get(last).terms());
    span(nodes, charted.stream().mapToInt(NodeChart::total).max().orElse(0));
    chart.getData().clear();
    for (Kind kind : kinds) {
      XYChart.Series<Number, Number> series = new XYChart.Series<>();
      for (int i = 0; i <= points; i++) {
        Moment.Census census = charted.get(points == 0 ? 0 : i * last / points);
        series
            .getData()
            .add(new XYChart.Data<>(census.terms(), census.nodes().getOrDefault(kind, 0)));
      }
      chart.getData().add(series);
      String colour = chartedIn.hex(KindLook.of(kind).ink());
      Group paths = (Group) series.getNode();
      paths.getChildren().get(0).setStyle("-fx-fill: " + colour + "99");
      paths.getChildren().get(1).setStyle("-fx-stroke-width: 1; -fx-stroke: " + colour);
    }
  }

  private static int total(Moment.Census census) {
    return census.nodes().values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Gives an axis a few ticks, all at whole numbers. */
  private static void span(NumberAxis axis, int most) {
    int unit = roundUp(Math.max(1, most / 5.0));
    axis.setAutoRanging(false);
    axis.setMinorTickVisible(false);
    axis.setTickUnit(unit);
    axis.setUpperBound(Math.max(1, Math.ceil(most / (double) unit)) * unit);
  }

  /** The next of 1, 2, 5, 10, 20 … */
  private static int roundUp(double value) {
    int power = (int) Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value <= power ? 1 : value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
  }
}
