package dev.contractum.viz.export;

import dev.contractum.model.graph.Graph;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.graph.NodeLook;
import dev.contractum.viz.layout.Direction;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Palette;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a reduction graph for Graphviz to lay out anew. */
public final class DotWriter {
  private static final Pattern STRETCH = Pattern.compile("(?s).{1,2000}");

  private DotWriter() {}

  static void write(GraphScene scene, Palette palette, TextOut out) {
    Graph graph = scene.graph();
    out.line("digraph reductions {");
    out.line("  rankdir=", scene.style().direction() == Direction.TOP_DOWN ? "TB" : "LR", ";");
    out.line("  bgcolor=\"", palette.hex(Ink.BACKGROUND), "\";");
    out.put("  node [shape=box, fontname=\"DejaVu Sans Mono\", fontsize=10, fontcolor=\"");
    out.line(palette.hex(Ink.TEXT), "\"];");
    out.put("  edge [fontname=\"DejaVu Sans\", fontsize=9, fontcolor=\"");
    out.line(palette.hex(Ink.MUTED), "\"];");
    for (int node = 0; node < graph.nodeCount(); node++) {
      NodeLook look = NodeLook.of(graph, scene.emphasis(), node);
      out.put("  n", node, " [label=\"", escape(scene.text(node)), "\\l\", style=\"rounded,filled");
      out.put(look.stroke().dashed() ? ",dashed" : "", "\", penwidth=", look.stroke().width());
      out.put(", color=\"", palette.hex(look.stroke().ink()));
      out.put("\", fillcolor=\"", palette.hex(look.fill()));
      out.line(look.caption().isEmpty() ? "" : "\", xlabel=\"" + look.caption(), "\"];");
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int from = graph.source(edge);
      int to = graph.target(edge);
      out.put("  n", from, " -> n", to, " [label=\"");
      out.put(scene.style().ruleNames() ? escape(graph.label(edge).text()) : "", "\", color=\"");
      out.line(palette.hex(graph.cycles().join(from, to) ? Ink.PURPLE : Ink.MUTED), "\"];");
    }
    out.line("}");
  }

  /**
   * Graphviz expands backslash sequences and HTML entities in a quoted label. It reads no more than
   * 16 KB of one at a stretch, so long text is continued on further lines.
   */
  public static String escape(String text) {
    return STRETCH
        .matcher(text)
        .results()
        .map(stretch -> escapeStretch(stretch.group()))
        .collect(Collectors.joining("\\\n"));
  }

  private static String escapeStretch(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;")
        .replace("\n", "\\l")
        .replaceAll("\\p{Cntrl}", " ");
  }
}
