package dev.contractum.model.graph;

import dev.contractum.model.source.Diagnostic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A graph while it grows. A node's edges are all added in one turn, and so lie side by side.
 *
 * <p>Nothing that a {@link Graph} can see is ever written again, but for a node's entry in {@link
 * #turnOf}, which goes once from 0 to a turn that is later than the graph knows. So a snapshot
 * shares the arrays, costs nothing, and may be read while this goes on.
 */
final class GraphStore {
  Object[] terms = new Object[64];

  /** One more than the turn in which each node got its edges; 0 if it has had none. */
  int[] turnOf = new int[64];

  int nodeCount;

  /** By turn: its node, its first edge, and the node's kind. */
  int[] turnNode = new int[64];

  int[] turnStart = new int[64];
  NodeKind[] turnKind = new NodeKind[64];
  int turnCount;

  /** Whether the last turn is still to get more edges. */
  boolean turnOpen;

  /** Whether this shows another graph, and lacks some of its steps or that graph does. */
  boolean partial;

  int[] targets = new int[64];
  int[] edgeLabels = new int[64];
  int edgeCount;

  EdgeLabel[] labels = new EdgeLabel[16];
  private final Map<EdgeLabel, Integer> labelNumbers = new HashMap<>();

  final List<Integer> roots = new ArrayList<>();
  final Map<Integer, Diagnostic> failures = new HashMap<>();

  void makeRoomForNode() {
    if (nodeCount == terms.length) {
      turnOf = Arrays.copyOf(turnOf, grown(nodeCount));
      terms = Arrays.copyOf(terms, grown(nodeCount));
    }
  }

  int addNode(Object term) {
    makeRoomForNode();
    terms[nodeCount] = term;
    return nodeCount++;
  }

  /** Starts a node's turn: the edges added from now on are its. */
  void beginTurn(int node, NodeKind kind) {
    if (turnCount == turnNode.length) {
      turnKind = Arrays.copyOf(turnKind, grown(turnCount));
      turnStart = Arrays.copyOf(turnStart, grown(turnCount));
      turnNode = Arrays.copyOf(turnNode, grown(turnCount));
    }
    turnNode[turnCount] = node;
    turnStart[turnCount] = edgeCount;
    turnKind[turnCount] = kind;
    turnOf[node] = ++turnCount;
  }

  /** Adds an edge, or joins the label to an edge from {@code since} on with the same target. */
  void addEdge(int target, int label, int since) {
    for (int edge = since; edge < edgeCount; edge++) {
      if (targets[edge] == target) {
        if (edgeLabels[edge] != label) {
          edgeLabels[edge] = number(labels[edgeLabels[edge]].with(labels[label]));
        }
        return;
      }
    }
    if (edgeCount == targets.length) {
      edgeLabels = Arrays.copyOf(edgeLabels, grown(edgeCount));
      targets = Arrays.copyOf(targets, grown(edgeCount));
    }
    targets[edgeCount] = target;
    edgeLabels[edgeCount++] = label;
  }

  int number(EdgeLabel label) {
    Integer known = labelNumbers.get(label);
    if (known != null) {
      return known;
    }
    int number = labelNumbers.size();
    if (number == labels.length) {
      labels = Arrays.copyOf(labels, grown(number));
    }
    labels[number] = label;
    labelNumbers.put(label, number);
    return number;
  }

  private static int grown(int size) {
    return size + size / 2;
  }
}
