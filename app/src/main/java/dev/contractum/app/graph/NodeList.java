package dev.contractum.app.graph;

import dev.contractum.app.ui.Card;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.TermLine;
import dev.contractum.app.ui.Words;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.NodeKind;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import javafx.geometry.Insets;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A short list of nodes to jump to, which grows when asked. */
final class NodeList extends VBox {
  private static final int AT_FIRST = 6;
  private static final int MORE = 30;

  private final Graph graph;
  private final int[] nodes;
  private final IntFunction<String> sign;
  private final IntConsumer jump;

  /** {@code sign} gives the text before a node's term, such as a tick. */
  NodeList(Graph graph, int[] nodes, IntFunction<String> sign, IntConsumer jump) {
    this.graph = graph;
    this.nodes = nodes;
    this.sign = sign;
    this.jump = jump;
    add(0, AT_FIRST);
  }

  private void add(int from, int count) {
    int to = Math.min(nodes.length, from + count);
    getChildren().remove(from, getChildren().size());
    for (int index = from; index < to; index++) {
      getChildren().add(row(nodes[index]));
    }
    if (to < nodes.length) {
      String rest = Words.number(nodes.length - to) + " more…";
      Hyperlink more = Controls.link(rest, () -> add(to, MORE));
      VBox.setMargin(more, new Insets(2, 8, 0, 8));
      getChildren().add(more);
    }
  }

  private Card row(int node) {
    HBox line = Controls.row(TermLine.of(graph.term(node)));
    if (!sign.apply(node).isEmpty()) {
      Label mark = Controls.text(sign.apply(node), "small", toneOf(graph.kind(node)));
      mark.setMinWidth(USE_PREF_SIZE);
      line.getChildren().add(0, mark);
    }
    var card = new Card(() -> jump.accept(node), () -> jump.accept(node), line);
    card.getStyleClass().add("compact");
    return card;
  }

  static String toneOf(NodeKind kind) {
    return switch (kind) {
      case VALUE -> "good";
      case STUCK, FAILED -> "bad";
      default -> "text-muted";
    };
  }
}
