package dev.contractum.model.graph;

import dev.contractum.model.source.Diagnostic;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A smaller graph that shows a larger one: a part of it, or one with chains or silent steps folded
 * away. It is for looking at, and has numbers of its own.
 */
public final class Projection {
  /** Computed names can differ at every step of a chain. */
  private static final int MOST_CHAIN_NAMES = 8;

  private final Graph whole;
  private final GraphStore store = new GraphStore();
  private final int[] shown;
  private final int[] originals;
  private final Graph graph;

  /** Adds the edges of a shown node, given its original, and tells the node's kind. */
  private interface Edges {
    NodeKind add(int original, Projection to);
  }

  /** {@code standIn} gives the node that is shown for each node, or -1. */
  private Projection(Graph whole, IntUnaryOperator standIn, Edges edges) {
    this.whole = whole;
    shown = new int[whole.nodeCount()];
    Arrays.fill(shown, -1);
    IntStream.Builder kept = IntStream.builder();
    for (int node = 0; node < shown.length; node++) {
      int other = standIn.applyAsInt(node);
      if (other >= 0 && shown[other] < 0) {
        shown[other] = store.addNode(whole.term(other));
        kept.add(other);
      }
      shown[node] = other < 0 ? -1 : shown[other];
    }
    originals = kept.build().toArray();
    whole.roots().stream()
        .map(root -> shown[root])
        .filter(root -> root >= 0)
        .distinct()
        .forEach(store.roots::add);
    for (int node = 0; node < originals.length; node++) {
      store.beginTurn(node, NodeKind.REDUCIBLE);
      NodeKind kind = edges.add(originals[node], this);
      store.turnKind[node] = kind;
      Diagnostic failure = whole.failure(originals[node]);
      if (failure != null) {
        store.failures.put(node, failure);
      }
    }
    store.partial = !whole.isComplete() || store.partial;
    graph = new Graph(whole.relation(), store);
  }

  /** Some nodes, and the edges between them. */
  public static Projection select(Graph whole, Set<Integer> nodes) {
    return part(whole, nodes, edge -> nodes.contains(whole.target(edge)));
  }

  /** A shortest path from a root to a node, and nothing else. */
  public static Projection path(Graph whole, int node) {
    Set<Integer> edges = IntStream.of(whole.paths().to(node)).boxed().collect(Collectors.toSet());
    Set<Integer> nodes = new HashSet<>(Set.of(node));
    edges.forEach(edge -> nodes.add(whole.source(edge)));
    return part(whole, nodes, edges::contains);
  }

  /** Each straight run of steps as one edge, which says how many steps it stands for. */
  public static Projection foldChains(Graph whole) {
    IntPredicate inner = insideChains(whole)::get;
    return new Projection(
        whole,
        node -> inner.test(node) ? -1 : node,
        (node, to) -> {
          for (int first = whole.firstEdge(node); first < whole.endEdge(node); first++) {
            int edge = first;
            int steps = 1;
            EdgeLabel label = whole.label(edge);
            for (; inner.test(whole.target(edge)); steps++) {
              edge = whole.firstEdge(whole.target(edge));
              label =
                  label.names().size() > MOST_CHAIN_NAMES
                      ? label.withRulesOf(whole.label(edge))
                      : label.with(whole.label(edge));
            }
            String text = steps + " steps" + (label.names().isEmpty() ? "" : ": " + label.text());
            to.addEdge(
                whole.target(edge),
                steps == 1 ? label : new EdgeLabel(label.rules(), List.of(text)));
          }
          return whole.kind(node);
        });
  }

  /**
   * The named rules as equations: terms that they join are one state, shown by the term that they
   * lead to, and only the other rules' steps remain.
   */
  public static Projection silence(Graph whole, Set<String> ruleNames) {
    SilentClasses classes = new SilentClasses(whole, ruleNames);
    return new Projection(
        whole, classes::standIn, (node, to) -> classes.visibleSteps(node, to::addEdge));
  }

  public Graph graph() {
    return graph;
  }

  /** The graph that this one shows. */
  public Graph whole() {
    return whole;
  }

  /** The node of the whole graph whose term a shown node has. */
  public int original(int node) {
    return originals[node];
  }

  /** The node that shows a node of the whole graph, or -1 if it is left out. */
  public int shown(int original) {
    return shown[original];
  }

  /** The nodes to fold away. Two chains between the same ends stay apart, as one keeps a node. */
  private static BitSet insideChains(Graph whole) {
    BitSet inner = new BitSet();
    for (int node = 0; node < whole.nodeCount(); node++) {
      inner.set(
          node,
          whole.kind(node) == NodeKind.REDUCIBLE
              && whole.outDegree(node) == 1
              && whole.incoming().degree(node) == 1
              && whole.paths().depth(node) > 0);
    }
    for (int node = 0; node < whole.nodeCount(); node++) {
      if (whole.outDegree(node) < 2) {
        continue;
      }
      Set<Integer> ends = new HashSet<>();
      for (int edge = whole.firstEdge(node); edge < whole.endEdge(node); edge++) {
        int end = whole.target(edge);
        while (inner.get(end)) {
          end = whole.target(whole.firstEdge(end));
        }
        if (!ends.add(end) || whole.edge(node, end) >= 0) {
          inner.clear(whole.target(edge));
        }
      }
    }
    return inner;
  }

  private static Projection part(Graph whole, Set<Integer> nodes, IntPredicate keepsEdge) {
    return new Projection(
        whole,
        node -> nodes.contains(node) ? node : -1,
        (node, to) -> {
          for (int edge = whole.firstEdge(node); edge < whole.endEdge(node); edge++) {
            if (keepsEdge.test(edge)) {
              to.addEdge(whole.target(edge), whole.label(edge));
            } else {
              to.store.partial = true;
            }
          }
          return whole.kind(node);
        });
  }

  private void addEdge(int originalTarget, EdgeLabel label) {
    store.addEdge(shown[originalTarget], store.number(label), store.turnStart[store.turnCount - 1]);
  }
}
