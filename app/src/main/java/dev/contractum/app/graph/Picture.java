package dev.contractum.app.graph;

import dev.contractum.model.graph.Projection;
import dev.contractum.viz.graph.GraphScene;
import org.jspecify.annotations.Nullable;

/**
 * A graph laid out. Its scene may show a projection, whose nodes have numbers of their own.
 *
 * @param notice why the layout is not the one that was asked for, or the empty string
 */
record Picture(Grown grown, @Nullable Projection projection, GraphScene scene, String notice) {
  /** The graph's node for one of the scene's. */
  int original(int shown) {
    return projection == null ? shown : projection.original(shown);
  }

  /** The scene's node for one of the graph's, or -1. */
  int shown(int original) {
    if (original < 0 || original >= grown.graph().nodeCount()) {
      return -1;
    }
    return projection == null ? original : projection.shown(original);
  }

  Picture with(GraphScene other) {
    return new Picture(grown, projection, other, notice);
  }
}
