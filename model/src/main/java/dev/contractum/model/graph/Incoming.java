package dev.contractum.model.graph;

import java.util.Arrays;

/** The edges that lead to each node of a graph. */
public final class Incoming {
  private final int[] first;
  private final int[] edges;

  Incoming(Graph graph) {
    first = new int[graph.nodeCount() + 2];
    edges = new int[graph.edgeCount()];
    for (int edge = 0; edge < edges.length; edge++) {
      first[graph.target(edge) + 2]++;
    }
    for (int i = 1; i < first.length; i++) {
      first[i] += first[i - 1];
    }
    for (int edge = 0; edge < edges.length; edge++) {
      edges[first[graph.target(edge) + 1]++] = edge;
    }
  }

  public int degree(int node) {
    return first[node + 1] - first[node];
  }

  /** In the order found. */
  public int[] edges(int node) {
    return Arrays.copyOfRange(edges, first[node], first[node + 1]);
  }
}
