package dev.contractum.model.graph;

import java.util.AbstractSet;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.GraphType;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/**
 * Some nodes of a graph and the edges between them, as JGraphT's algorithms see them. Read-only.
 */
final class JGraphTView extends AbstractGraph<Integer, Integer> {
  private final Graph graph;
  private final BitSet nodes;

  JGraphTView(Graph graph, BitSet nodes) {
    this.graph = graph;
    this.nodes = nodes;
  }

  List<Set<Integer>> stronglyConnectedSets() {
    return new GabowStrongConnectivityInspector<>(this).stronglyConnectedSets();
  }

  @Override
  public Set<Integer> vertexSet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Integer> iterator() {
        return nodes.stream().iterator();
      }

      @Override
      public int size() {
        return nodes.cardinality();
      }
    };
  }

  @Override
  public Set<Integer> edgeSet() {
    return within(IntStream.range(0, graph.edgeCount()));
  }

  @Override
  public Set<Integer> outgoingEdgesOf(Integer node) {
    return within(IntStream.range(graph.firstEdge(node), graph.endEdge(node)));
  }

  @Override
  public Set<Integer> incomingEdgesOf(Integer node) {
    return within(IntStream.of(graph.incoming().edges(node)));
  }

  @Override
  public Set<Integer> edgesOf(Integer node) {
    return within(graph.edgesAt(node));
  }

  @Override
  public Set<Integer> getAllEdges(Integer from, Integer to) {
    return within(IntStream.of(graph.edge(from, to)));
  }

  @Override
  public @Nullable Integer getEdge(Integer from, Integer to) {
    return getAllEdges(from, to).stream().findAny().orElse(null);
  }

  @Override
  public boolean containsEdge(Integer edge) {
    return edge >= 0
        && edge < graph.edgeCount()
        && nodes.get(graph.target(edge))
        && nodes.get(graph.source(edge));
  }

  @Override
  public boolean containsVertex(Integer node) {
    return node >= 0 && nodes.get(node);
  }

  @Override
  public int degreeOf(Integer node) {
    return inDegreeOf(node) + outDegreeOf(node);
  }

  @Override
  public int inDegreeOf(Integer node) {
    return incomingEdgesOf(node).size();
  }

  @Override
  public int outDegreeOf(Integer node) {
    return outgoingEdgesOf(node).size();
  }

  @Override
  public Integer getEdgeSource(Integer edge) {
    return graph.source(edge);
  }

  @Override
  public Integer getEdgeTarget(Integer edge) {
    return graph.target(edge);
  }

  @Override
  public double getEdgeWeight(Integer edge) {
    return DEFAULT_EDGE_WEIGHT;
  }

  @Override
  public GraphType getType() {
    return DefaultGraphType.directedPseudograph().asUnmodifiable();
  }

  @Override
  public @Nullable Supplier<Integer> getVertexSupplier() {
    return null;
  }

  @Override
  public @Nullable Supplier<Integer> getEdgeSupplier() {
    return null;
  }

  @Override
  public Integer addEdge(Integer from, Integer to) {
    throw readOnly();
  }

  @Override
  public boolean addEdge(Integer from, Integer to, Integer edge) {
    throw readOnly();
  }

  @Override
  public Integer addVertex() {
    throw readOnly();
  }

  @Override
  public boolean addVertex(Integer node) {
    throw readOnly();
  }

  @Override
  public Integer removeEdge(Integer from, Integer to) {
    throw readOnly();
  }

  @Override
  public boolean removeEdge(Integer edge) {
    throw readOnly();
  }

  @Override
  public boolean removeVertex(Integer node) {
    throw readOnly();
  }

  @Override
  public void setEdgeWeight(Integer edge, double weight) {
    throw readOnly();
  }

  private Set<Integer> within(IntStream edges) {
    return edges
        .boxed()
        .filter(this::containsEdge)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("the view is read-only");
  }
}
