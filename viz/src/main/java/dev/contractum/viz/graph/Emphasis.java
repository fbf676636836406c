package dev.contractum.viz.graph;

import dev.contractum.viz.scene.Ink;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What stands out in a graph's scene. None of it moves anything.
 *
 * @param nodes the selected nodes
 * @param edges the selected edges, or those of a path
 * @param marks highlighted subterms
 * @param nodeInk a colour for a node, or null for its own: one of the inks that have a wash
 * @param ruleInks the colour of edges by a rule's name
 */
public record Emphasis(
    Set<Integer> nodes,
    Set<Integer> edges,
    List<Mark> marks,
    IntFunction<@Nullable Ink> nodeInk,
    Map<String, Ink> ruleInks) {
  public static final Emphasis NONE =
      new Emphasis(Set.of(), Set.of(), List.of(), node -> null, Map.of());

  /** A highlighter, such as {@link Ink#REDEX}, over the subterm at a path in a node's term. */
  public record Mark(int node, List<Integer> path, Ink ink) {}

  public Emphasis withSelection(Set<Integer> otherNodes, Set<Integer> otherEdges) {
    return new Emphasis(otherNodes, otherEdges, marks, nodeInk, ruleInks);
  }

  public Emphasis withMarks(List<Mark> other) {
    return new Emphasis(nodes, edges, other, nodeInk, ruleInks);
  }

  public Emphasis withNodeInk(IntFunction<@Nullable Ink> other) {
    return new Emphasis(nodes, edges, marks, other, ruleInks);
  }

  public Emphasis withRuleInks(Map<String, Ink> other) {
    return new Emphasis(nodes, edges, marks, nodeInk, other);
  }
}
