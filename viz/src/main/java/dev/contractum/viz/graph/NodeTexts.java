package dev.contractum.viz.graph;

import dev.contractum.model.graph.Graph;
import dev.contractum.model.pretty.PrettyPrinter;
import dev.contractum.model.pretty.PrettyTerm;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Shape;
import dev.contractum.viz.scene.TermBlock;
import dev.contractum.viz.scene.Text;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The text in the boxes of a graph. Only what was shown lately is kept. Any thread may ask. */
final class NodeTexts {
  static final double FONT_SIZE = 13;

  /** The most atoms and lists in a box. */
  private static final int BUDGET = 240;

  private static final int MOST_KEPT = 4000;

  private final Graph graph;
  private final GraphStyle style;
  private final PrettyPrinter printer;
  private final Map<Integer, List<Shape>> kept = new ConcurrentHashMap<>();

  NodeTexts(Graph graph, GraphStyle style) {
    this.graph = graph;
    this.style = style;
    printer = new PrettyPrinter(style.termWidth(), BUDGET, graph.relation().language().literals());
  }

  Rect extent(int node) {
    return TermBlock.extent(
        style.nodeText() == null ? printer.measure(graph.term(node)) : block(node).term().size(),
        FONT_SIZE);
  }

  TermBlock block(int node) {
    IntFunction<@Nullable String> own = style.nodeText();
    String text = own == null ? null : own.apply(node);
    PrettyTerm term = text == null ? printer.print(graph.term(node)) : PrettyTerm.ofText(text);
    return new TermBlock(term, FONT_SIZE);
  }

  /** Paints a node's text in the middle of its box. */
  void paint(Painter painter, int node, Rect box, List<Emphasis.Mark> marks) {
    for (Emphasis.Mark mark : marks) {
      if (mark.node() == node) {
        TermBlock block = block(node);
        Rect area = Rect.around(box.centreX(), box.centreY(), block.width(), block.height());
        block.highlight(area.x(), area.y(), mark.path(), mark.ink()).forEach(s -> s.paint(painter));
      }
    }
    if (kept.size() > MOST_KEPT) {
      kept.clear();
    }
    for (Shape shape : kept.computeIfAbsent(node, this::aboutOrigin)) {
      if (shape instanceof Text line) {
        double x = line.x() + box.centreX();
        double y = line.baseline() + box.centreY();
        painter.text(new Text(x, y, line.face(), line.size(), line.runs()));
      }
    }
  }

  private List<Shape> aboutOrigin(int node) {
    TermBlock block = block(node);
    return block.text(-block.width() / 2, -block.height() / 2);
  }
}
