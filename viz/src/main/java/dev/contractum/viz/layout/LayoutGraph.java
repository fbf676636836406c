package dev.contractum.viz.layout;

import java.util.Arrays;

/**
 * What a layout is given: sized nodes, and edges with sized labels, each numbered from 0 in the
 * order added. Layouts start from node 0 and keep to the order of nodes and edges where they can.
 */
public final class LayoutGraph {
  private static final double RANK_GAP = 52;

  private float[] sizes = new float[32];
  private int[] ends = new int[32];
  private float[] labels = new float[32];
  private int nodeCount;
  private int edgeCount;

  /** Adds a node and returns its number. */
  public int addNode(double width, double height) {
    if (2 * nodeCount == sizes.length) {
      sizes = Arrays.copyOf(sizes, 2 * sizes.length);
    }
    sizes[2 * nodeCount] = (float) width;
    sizes[2 * nodeCount + 1] = (float) height;
    return nodeCount++;
  }

  /** Adds an edge without a label and returns its number. */
  public int addEdge(int from, int to) {
    return addEdge(from, to, 0, 0);
  }

  /** Adds an edge and returns its number. Self-loops and parallel edges are allowed. */
  public int addEdge(int from, int to, double labelWidth, double labelHeight) {
    if (2 * edgeCount == ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
      labels = Arrays.copyOf(labels, ends.length);
    }
    ends[2 * edgeCount] = from;
    ends[2 * edgeCount + 1] = to;
    labels[2 * edgeCount] = (float) labelWidth;
    labels[2 * edgeCount + 1] = (float) labelHeight;
    return edgeCount++;
  }

  /** The least room between one rank of nodes and the next, labels aside. */
  public double rankGap() {
    return RANK_GAP;
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int edgeCount() {
    return edgeCount;
  }

  public double width(int node) {
    return sizes[2 * node];
  }

  public double height(int node) {
    return sizes[2 * node + 1];
  }

  public int from(int edge) {
    return ends[2 * edge];
  }

  public int to(int edge) {
    return ends[2 * edge + 1];
  }

  public boolean isLoop(int edge) {
    return from(edge) == to(edge);
  }

  public double labelWidth(int edge) {
    return labels[2 * edge];
  }

  public double labelHeight(int edge) {
    return labels[2 * edge + 1];
  }
}
