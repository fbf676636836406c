package dev.contractum.model.graph;

import dev.contractum.model.api.Relation;
import dev.contractum.model.source.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A reduction graph as it was at one moment. It is immutable and runs none of a model's code, so
 * any thread may read it while exploration goes on.
 *
 * <p>Nodes and edges are numbered from 0 in the order found, and keep their numbers in later
 * snapshots. A node stands for α-equivalent terms, and an edge for all the steps between two nodes.
 * Cycles, paths and incoming edges are worked out on first use, in linear time.
 */
public final class Graph {

  private final Relation relation;
  private final Object[] terms;
  private final int[] turnOf;
  private final int[] turnNode;
  private final int[] turnStart;
  private final NodeKind[] turnKind;
  private final int[] targets;
  private final int[] edgeLabels;
  private final EdgeLabel[] labels;
  private final int nodeCount;
  private final int edgeCount;
  private final int turnCount;
  private final boolean turnOpen;
  private final boolean partial;
  private final List<Integer> roots;
  private final Map<Integer, Diagnostic> failures;

  private volatile @Nullable Cycles cycles;
  private volatile @Nullable Paths paths;
  private volatile @Nullable Incoming incoming;

  Graph(Relation relation, GraphStore store) {
    this.relation = relation;
    terms = store.terms;
    turnOf = store.turnOf;
    turnNode = store.turnNode;
    turnStart = store.turnStart;
    turnKind = store.turnKind;
    targets = store.targets;
    edgeLabels = store.edgeLabels;
    labels = store.labels;
    nodeCount = store.nodeCount;
    edgeCount = store.edgeCount;
    turnCount = store.turnCount;
    turnOpen = store.turnOpen;
    partial = store.partial;
    roots = List.copyOf(store.roots);
    failures = Map.copyOf(store.failures);
  }

  public Relation relation() {
    return relation;
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int edgeCount() {
    return edgeCount;
  }

  /** The nodes that exploration started from. */
  public List<Integer> roots() {
    return roots;
  }

  public Object term(int node) {
    return terms[Objects.checkIndex(node, nodeCount)];
  }

  public NodeKind kind(int node) {
    int turn = turn(node);
    if (turn >= 0 && !(turnOpen && turn == turnCount - 1)) {
      return turnKind[turn];
    }
    return failure(node) == null ? NodeKind.UNEXPANDED : NodeKind.FAILED;
  }

  /** The error that a {@link NodeKind#FAILED} node raised. */
  public @Nullable Diagnostic failure(int node) {
    return failures.isEmpty() ? null : failures.get(node);
  }

  /** Whether every step of every node is here. */
  public boolean isComplete() {
    return turnCount == nodeCount && !turnOpen && !partial;
  }

  /** A node's edges are those from this one up to, but without, {@link #endEdge}. */
  public int firstEdge(int node) {
    int turn = turn(node);
    return turn < 0 ? 0 : turnStart[turn];
  }

  public int endEdge(int node) {
    int turn = turn(node);
    return turn < 0 ? 0 : turn == turnCount - 1 ? edgeCount : turnStart[turn + 1];
  }

  public int outDegree(int node) {
    return endEdge(node) - firstEdge(node);
  }

  /** The edges that leave a node, then those that reach it. A self-loop is among both. */
  public IntStream edgesAt(int node) {
    return IntStream.concat(
        IntStream.range(firstEdge(node), endEdge(node)), IntStream.of(incoming().edges(node)));
  }

  /** The edge from one node to another, or -1. */
  public int edge(int from, int to) {
    for (int edge = firstEdge(from); edge < endEdge(from); edge++) {
      if (targets[edge] == to) {
        return edge;
      }
    }
    return -1;
  }

  /** Takes logarithmic time: to visit every edge, go by nodes. */
  public int source(int edge) {
    int low = 0;
    int high = turnCount - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (turnStart[middle] <= edge) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return turnNode[low];
  }

  public int target(int edge) {
    return targets[edge];
  }

  /** Equal labels are one object. */
  public EdgeLabel label(int edge) {
    return labels[edgeLabels[edge]];
  }

  /** The nodes of a kind, in order. */
  public int[] nodes(NodeKind kind) {
    return IntStream.range(0, nodeCount).filter(node -> kind(node) == kind).toArray();
  }

  /** The nodes that have no step, values and stuck terms among them. */
  public int[] normalForms() {
    return IntStream.range(0, nodeCount).filter(node -> kind(node).isNormalForm()).toArray();
  }

  public Cycles cycles() {
    Cycles known = cycles;
    if (known == null) {
      known = new Cycles(this);
      cycles = known;
    }
    return known;
  }

  public Paths paths() {
    Paths known = paths;
    if (known == null) {
      known = new Paths(this);
      paths = known;
    }
    return known;
  }

  public Incoming incoming() {
    Incoming known = incoming;
    if (known == null) {
      known = new Incoming(this);
      incoming = known;
    }
    return known;
  }

  private int turn(int node) {
    int turn = turnOf[node] - 1;
    return turn < turnCount ? turn : -1;
  }
}
