package dev.contractum.viz.graph;

import dev.contractum.model.graph.EdgeLabel;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.source.Stopped;
import dev.contractum.viz.layout.LayoutGraph;
import dev.contractum.viz.layout.Placement;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Rect;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** A graph with its boxes measured and placed: the slow part of a {@link GraphScene}. Immutable. */
final class Arrangement {
  static final double LABEL_SIZE = 12;

  private static final double LABEL_HEIGHT = 17;
  private static final int LONGEST_LABEL = 40;
  private static final double LEAST_WIDTH = 46;

  final Graph graph;
  final GraphStyle style;
  final NodeTexts texts;
  final Placement placement;

  Arrangement(Graph graph, GraphStyle style, @Nullable Arrangement earlier) {
    this.graph = graph;
    this.style = style;
    texts = new NodeTexts(graph, style);
    Placement previous =
        earlier != null && earlier.grewInto(graph, style) ? earlier.placement : null;
    LayoutGraph sized = new LayoutGraph();
    for (int node = 0; node < graph.nodeCount(); node++) {
      Stopped.check();
      if (previous != null && node < previous.nodeCount() && style.nodeText() == null) {
        sized.addNode(previous.graph().width(node), previous.graph().height(node));
      } else {
        Rect block = texts.extent(node);
        sized.addNode(
            Math.max(LEAST_WIDTH, Math.ceil(block.width()) + 22), Math.ceil(block.height()) + 15);
      }
    }
    addEdges(sized);
    placement = style.layout().place(sized, style.direction(), previous);
    // Worked out now, so that no frame has to wait for them.
    graph.paths();
    graph.incoming();
  }

  /** What is written on an edge; it may be empty. */
  String label(int edge) {
    String text = style.ruleNames() ? graph.label(edge).text().replaceAll("\\s", " ") : "";
    return text.codePointCount(0, text.length()) <= LONGEST_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  private void addEdges(LayoutGraph sized) {
    IdentityHashMap<EdgeLabel, Double> widths = new IdentityHashMap<>();
    for (int edge = 0; edge < graph.edgeCount(); ) {
      int from = graph.source(edge);
      for (int end = graph.endEdge(from); edge < end; edge++) {
        Double width = widths.get(graph.label(edge));
        if (width == null) {
          String text = label(edge);
          width = text.isEmpty() ? 0 : Face.SANS.width(text, LABEL_SIZE) + 8;
          widths.put(graph.label(edge), width);
        }
        sized.addEdge(from, graph.target(edge), width, width == 0 ? 0 : LABEL_HEIGHT);
      }
    }
  }

  private boolean grewInto(Graph later, GraphStyle laterStyle) {
    boolean same =
        graph.relation() == later.relation()
            && graph.nodeCount() <= later.nodeCount()
            && style.termWidth() == laterStyle.termWidth()
            && (style.nodeText() == null) == (laterStyle.nodeText() == null);
    for (int node = 0; same && node < graph.nodeCount(); node++) {
      same = graph.term(node) == later.term(node);
    }
    return same;
  }
}
