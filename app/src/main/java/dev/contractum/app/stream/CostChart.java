package dev.contractum.app.stream;

import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Words;
import dev.contractum.model.stream.Term;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A bar for each cost, on a logarithmic scale, filled as far as its terms have been produced. */
final class CostChart extends VBox {
  private static final int ROWS = 6;
  private static final int ROWS_AHEAD = 2;
  private static final double LONGEST_BAR = 110;
  private static final int LONGEST_NUMBER = 12;

  CostChart() {
    super(3);
    setId("cost-chart");
  }

  void show(Shown shown) {
    NavigableMap<Long, BigInteger> produced = new TreeMap<>();
    for (Term term : shown.moment().terms()) {
      produced.merge(term.cost(), BigInteger.ONE, BigInteger::add);
    }
    NavigableMap<Long, BigInteger> totals =
        shown.totals().isEmpty() ? produced : new TreeMap<>(shown.totals());
    int reached = produced.isEmpty() ? 0 : totals.headMap(produced.lastKey(), true).size();
    List<Map.Entry<Long, BigInteger>> rows =
        totals.entrySet().stream()
            .skip(Math.max(0, Math.min(totals.size(), reached + ROWS_AHEAD) - ROWS))
            .limit(ROWS)
            .toList();
    double longest = rows.stream().mapToDouble(row -> length(row.getValue())).max().orElse(1);
    getChildren().clear();
    for (Map.Entry<Long, BigInteger> row : rows) {
      BigInteger done = produced.getOrDefault(row.getKey(), BigInteger.ZERO);
      addRow(row.getKey(), done, row.getValue(), LONGEST_BAR * length(row.getValue()) / longest);
    }
    if (!shown.note().isEmpty()) {
      getChildren().add(Controls.muted(shown.note()));
    }
  }

  private static double length(BigInteger count) {
    return Math.log1p(Math.min(count.doubleValue(), Double.MAX_VALUE));
  }

  private void addRow(long cost, BigInteger done, BigInteger total, double width) {
    Label name = Controls.muted(Long.toString(cost));
    name.setMinWidth(24);
    name.setAlignment(Pos.CENTER_RIGHT);
    double share = Math.min(1, done.doubleValue() / total.doubleValue());
    StackPane bars = new StackPane(bar("cost-total", width), bar("cost-done", width * share));
    bars.setAlignment(Pos.CENTER_LEFT);
    boolean partial = done.signum() > 0 && done.compareTo(total) < 0;
    String text = (partial ? Words.number(done.longValue()) + " of " : "") + number(total);
    getChildren().add(Controls.row(name, bars, Controls.text(text, "small")));
  }

  private static String number(BigInteger count) {
    return count.toString().length() > LONGEST_NUMBER
        ? String.format(Locale.ROOT, "%.2e", new BigDecimal(count))
        : Words.number(count.longValue());
  }

  private static Region bar(String style, double width) {
    Region bar = new Region();
    bar.getStyleClass().add(style);
    bar.setMinSize(width, 13);
    bar.setMaxSize(width, 13);
    return bar;
  }
}
