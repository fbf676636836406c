package dev.contractum.app.graph;

/**
 * What is selected: a node, or the edge from it to {@code target}.
 *
 * @param reveal whether the view should move to it, as it was not picked with the mouse
 */
record Selection(int node, int target, boolean reveal) {
  static final Selection NONE = new Selection(-1, -1, false);

  static Selection of(int node, boolean reveal) {
    return new Selection(node, -1, reveal);
  }

  boolean isEmpty() {
    return node < 0;
  }
}
