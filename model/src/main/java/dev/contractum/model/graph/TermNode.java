package dev.contractum.model.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A node of a graph as a model's {@code #:pred} sees it.
 *
 * @param colours the names of the colours given so far, by node; shared by the graph's nodes
 */
public record TermNode(Graph graph, int node, Map<Integer, String> colours) {
  /** The colour of a term that a predicate refuses. */
  public static final String REFUSED = "pink";

  public Object term() {
    return graph.term(node);
  }

  public List<TermNode> children() {
    return IntStream.range(graph.firstEdge(node), graph.endEdge(node))
        .mapToObj(edge -> new TermNode(graph, graph.target(edge), colours))
        .toList();
  }

  public List<TermNode> parents() {
    return Arrays.stream(graph.incoming().edges(node))
        .mapToObj(edge -> new TermNode(graph, graph.source(edge), colours))
        .toList();
  }

  /** For each of the {@link #parents}, the name of a step from it; empty if it has none. */
  public List<String> labels() {
    return Arrays.stream(graph.incoming().edges(node))
        .mapToObj(edge -> graph.label(edge).names().stream().findFirst().orElse(""))
        .toList();
  }

  public @Nullable String colour() {
    return colours.get(node);
  }

  public void setColour(@Nullable String name) {
    if (name == null) {
      colours.remove(node);
    } else {
      colours.put(node, name);
    }
  }

  /** The colours change, and so take no part. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TermNode that && graph == that.graph && node == that.node;
  }

  @Override
  public int hashCode() {
    return node;
  }

  @Override
  public String toString() {
    return "#<term-node>";
  }
}
