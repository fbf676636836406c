package dev.contractum.model.graph;

import java.util.Arrays;

/** The shortest way from a root to each node of a graph. */
public final class Paths {
  private final Graph graph;
  private final int[] lastEdge;
  private final int[] depth;

  Paths(Graph graph) {
    this.graph = graph;
    lastEdge = new int[graph.nodeCount()];
    depth = new int[graph.nodeCount()];
    Arrays.fill(lastEdge, -1);
    Arrays.fill(depth, -1);
    int[] queue = new int[graph.nodeCount()];
    int queued = 0;
    for (int root : graph.roots()) {
      depth[root] = 0;
      queue[queued++] = root;
    }
    for (int i = 0; i < queued; i++) {
      int node = queue[i];
      for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
        int target = graph.target(edge);
        if (depth[target] < 0) {
          depth[target] = depth[node] + 1;
          lastEdge[target] = edge;
          queue[queued++] = target;
        }
      }
    }
  }

  /** The fewest steps from a root, or -1 if there is no way. */
  public int depth(int node) {
    return depth[node];
  }

  /** The last edge of the node's shortest path; -1 for a root. */
  public int lastEdge(int node) {
    return lastEdge[node];
  }

  /** The edges of a shortest path from a root to the node, in order. */
  public int[] to(int node) {
    int[] path = new int[Math.max(0, depth[node])];
    for (int i = path.length - 1, at = node; i >= 0; at = graph.source(path[i--])) {
      path[i] = lastEdge[at];
    }
    return path;
  }
}
