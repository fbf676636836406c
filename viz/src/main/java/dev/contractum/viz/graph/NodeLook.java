package dev.contractum.viz.graph;

import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.NodeKind;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Stroke;

/** How a node's box is drawn, and the words under it, which say what its colour says. */
public record NodeLook(Ink fill, Stroke stroke, String caption, Ink captionInk) {
  public static NodeLook of(Graph graph, Emphasis emphasis, int node) {
    NodeKind kind = graph.kind(node);
    Ink own = ink(kind);
    Ink given = emphasis.nodeInk().apply(node);
    boolean selected = emphasis.nodes().contains(node);
    boolean root = graph.paths().depth(node) == 0;
    Ink tone = selected ? Ink.BLUE : given != null ? given : own;
    Ink line = tone;
    if (tone == Ink.BORDER) {
      line = root ? Ink.TEXT : graph.cycles().of(node) >= 0 ? Ink.PURPLE : Ink.BORDER;
    }
    double width = selected ? 2.2 : root || given != null ? 1.8 : own == Ink.BORDER ? 1 : 1.5;
    Stroke stroke = new Stroke(line, width, kind == NodeKind.UNEXPANDED);
    return new NodeLook(wash(tone), stroke, caption(kind), own == Ink.BORDER ? Ink.MUTED : own);
  }

  static Ink ink(NodeKind kind) {
    return switch (kind) {
      case VALUE -> Ink.GREEN;
      case STUCK, FAILED -> Ink.RED;
      case NORMAL_FORM -> Ink.MUTED;
      case UNEXPANDED, REDUCIBLE -> Ink.BORDER;
    };
  }

  private static String caption(NodeKind kind) {
    return switch (kind) {
      case VALUE -> "✓ value";
      case STUCK -> "✕ stuck";
      case FAILED -> "⚠ error";
      case NORMAL_FORM -> "normal form";
      case UNEXPANDED -> "+ more";
      case REDUCIBLE -> "";
    };
  }

  private static Ink wash(Ink tone) {
    return switch (tone) {
      case BLUE -> Ink.BLUE_WASH;
      case GREEN -> Ink.GREEN_WASH;
      case RED -> Ink.RED_WASH;
      case PURPLE -> Ink.PURPLE_WASH;
      case ORANGE -> Ink.ORANGE_WASH;
      case MUTED -> Ink.SURFACE;
      default -> Ink.BACKGROUND;
    };
  }
}
