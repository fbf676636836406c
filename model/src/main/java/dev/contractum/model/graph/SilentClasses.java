package dev.contractum.model.graph;

import dev.contractum.model.api.Relation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The classes of a graph's nodes when the steps of some rules count as equations. */
final class SilentClasses {
  /** Hears of a step that leaves a class. */
  interface Visible {
    void step(int target, EdgeLabel label);
  }

  private final Graph graph;
  private final Set<String> silentNames;

  /** Union-find. */
  private final int[] parent;

  /** By a class's root: its first member, and the member that is shown for it. */
  private final int[] first;

  private final int[] standIn;

  /** The next member of each node's class, or -1. */
  private final int[] next;

  SilentClasses(Graph graph, Set<String> silentNames) {
    this.graph = graph;
    this.silentNames = silentNames;
    int count = graph.nodeCount();
    parent = IntStream.range(0, count).toArray();
    BitSet moves = new BitSet();
    for (int node = 0; node < count; node++) {
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        if (graph.label(edge).rules().stream().anyMatch(this::isSilent)) {
          moves.set(node);
          parent[find(graph.target(edge))] = find(node);
        }
      }
    }
    first = new int[count];
    Arrays.fill(first, -1);
    standIn = first.clone();
    next = new int[count];
    for (int node = count - 1; node >= 0; node--) {
      int root = find(node);
      next[node] = first[root];
      first[root] = node;
      if (standIn[root] < 0 || !moves.get(node) || moves.get(standIn[root])) {
        standIn[root] = node;
      }
    }
  }

  /** The first member of the node's class that has no silent step, or else its first member. */
  int standIn(int node) {
    return standIn[find(node)];
  }

  /** Reports the steps of the node's class, and tells the kind of the class. */
  NodeKind visibleSteps(int node, Visible visible) {
    boolean any = false;
    boolean open = false;
    for (int member = first[find(node)]; member >= 0; member = next[member]) {
      open |= graph.kind(member) == NodeKind.UNEXPANDED;
      for (int edge = graph.firstEdge(member); edge < graph.endEdge(member); edge++) {
        EdgeLabel label = graph.label(edge);
        List<Relation.Rule> heard = label.rules().stream().filter(rule -> !isSilent(rule)).toList();
        if (!heard.isEmpty()) {
          List<String> names =
              label.names().stream().filter(n -> !silentNames.contains(n)).toList();
          visible.step(graph.target(edge), new EdgeLabel(heard, names));
          any = true;
        }
      }
    }
    if (!any && !open && graph.outDegree(node) > 0) {
      // Equations that never end must not pass for a normal form.
      visible.step(node, graph.label(graph.firstEdge(node)));
    }
    return open ? NodeKind.UNEXPANDED : any ? NodeKind.REDUCIBLE : graph.kind(node);
  }

  private boolean isSilent(Relation.Rule rule) {
    return silentNames.contains(rule.name());
  }

  private int find(int node) {
    int root = node;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
