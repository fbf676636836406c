package dev.contractum.model.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** The strongly connected components of a graph that hold a cycle, self-loops included. */
public final class Cycles {
  private final List<int[]> components = new ArrayList<>();

  /** One more than each node's component; empty if there is no cycle. */
  private final int[] componentOf;

  Cycles(Graph graph) {
    BitSet core = core(graph);
    if (!core.isEmpty()) {
      for (Set<Integer> found : new JGraphTView(graph, core).stronglyConnectedSets()) {
        int any = found.iterator().next();
        if (found.size() > 1 || graph.edge(any, any) >= 0) {
          components.add(found.stream().mapToInt(Integer::intValue).sorted().toArray());
        }
      }
      components.sort(Comparator.comparingInt(members -> members[0]));
    }
    componentOf = new int[components.isEmpty() ? 0 : graph.nodeCount()];
    for (int i = 0; i < components.size(); i++) {
      for (int node : components.get(i)) {
        componentOf[node] = i + 1;
      }
    }
  }

  public int count() {
    return components.size();
  }

  /** A cycle's nodes in order. Cycles are numbered in the order of their first nodes. */
  public int[] members(int cycle) {
    return components.get(cycle).clone();
  }

  /** The cycle that a node lies on, or -1. */
  public int of(int node) {
    return componentOf.length == 0 ? -1 : componentOf[node] - 1;
  }

  /** Whether two nodes lie on one cycle, and so any edge between them does too. */
  public boolean join(int one, int other) {
    return of(one) >= 0 && of(one) == of(other);
  }

  /**
   * The nodes that are reached from a cycle and lead to one. Peeling off the others takes a few
   * ints a node, where JGraphT takes objects, and of most large graphs it leaves nothing.
   */
  private static BitSet core(Graph graph) {
    int count = graph.nodeCount();
    BitSet core = new BitSet();
    core.set(0, count);
    int[] degree = new int[count];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      degree[graph.target(edge)]++;
    }
    peel(graph, core, degree, true);
    if (!core.isEmpty()) {
      for (int node = 0; node < count; node++) {
        degree[node] = graph.outDegree(node);
      }
      peel(graph, core, degree, false);
    }
    return core;
  }

  private static void peel(Graph graph, BitSet core, int[] degree, boolean forwards) {
    int[] queue = new int[degree.length];
    int queued = 0;
    for (int node = core.nextSetBit(0); node >= 0; node = core.nextSetBit(node + 1)) {
      if (degree[node] == 0) {
        queue[queued++] = node;
      }
    }
    for (int i = 0; i < queued; i++) {
      int node = queue[i];
      core.clear(node);
      if (forwards) {
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
          if (--degree[graph.target(edge)] == 0) {
            queue[queued++] = graph.target(edge);
          }
        }
      } else {
        for (int edge : graph.incoming().edges(node)) {
          int source = graph.source(edge);
          if (--degree[source] == 0 && core.get(source)) {
            queue[queued++] = source;
          }
        }
      }
    }
  }
}
