package dev.contractum.viz.layout;

import org.jspecify.annotations.Nullable;

/** The ways to place a graph. None lets two nodes overlap. Never call one on a UI thread. */
public enum Layout {
  /** {@link #TIDY} for a small graph and {@link #FAST} for a large one. */
  AUTO("Automatic"),
  /** ELK's layered layout: few crossings, and room for every label. */
  TIDY("Tidy"),
  /** Graphviz's {@code dot}, where that is installed. */
  GRAPHVIZ("Graphviz"),
  /** Rows by depth: near-linear, and nodes stay where they were as the graph grows. */
  FAST("Fast");

  private static final int MOST_TIDY_NODES = 500;
  private static final int MOST_TIDY_EDGES = 1200;

  private final String title;

  Layout(String title) {
    this.title = title;
  }

  /** The name that users see. */
  public String title() {
    return title;
  }

  public Placement place(LayoutGraph graph, Direction direction) {
    return place(graph, direction, null);
  }

  /**
   * Places a graph that may have grown out of an earlier one.
   *
   * @param previous the placement of a graph whose nodes are the first nodes of this one
   * @throws LayoutException if the layout cannot be had, with what the user can do about it
   * @throws dev.contractum.model.source.Stopped if the thread is interrupted
   */
  public Placement place(LayoutGraph graph, Direction direction, @Nullable Placement previous) {
    boolean small = graph.nodeCount() <= MOST_TIDY_NODES && graph.edgeCount() <= MOST_TIDY_EDGES;
    if (this == FAST || (this == AUTO && !small) || graph.nodeCount() == 0) {
      return FastLayout.place(graph, direction, previous);
    }
    return this == GRAPHVIZ
        ? GraphvizLayout.place(graph, direction, DotProgram.installed())
        : TidyLayout.place(graph, direction);
  }
}
