package dev.contractum.model.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A graph in numbers, and what they show in words.
 *
 * @param normalForms values and stuck terms included
 * @param branching the states with more than one successor
 * @param unexplored the states whose steps are not all known, failed ones included
 */
public record Summary(
    int states,
    int edges,
    int normalForms,
    int values,
    int stuck,
    int cycles,
    int branching,
    int unexplored,
    int roots,
    boolean complete) {

  public static Summary of(Graph graph) {
    int normalForms = 0;
    int values = 0;
    int stuck = 0;
    int branching = 0;
    int unexplored = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      NodeKind kind = graph.kind(node);
      normalForms += kind.isNormalForm() ? 1 : 0;
      values += kind == NodeKind.VALUE ? 1 : 0;
      stuck += kind == NodeKind.STUCK ? 1 : 0;
      unexplored += kind == NodeKind.UNEXPANDED || kind == NodeKind.FAILED ? 1 : 0;
      branching += graph.outDegree(node) > 1 ? 1 : 0;
    }
    return new Summary(
        graph.nodeCount(),
        graph.edgeCount(),
        normalForms,
        values,
        stuck,
        graph.cycles().count(),
        branching,
        unexplored,
        graph.roots().size(),
        graph.isComplete());
  }

  /** The last line of the {@code graph} command. */
  public String line() {
    return "states "
        + states
        + " edges "
        + edges
        + " normal-forms "
        + normalForms
        + " cycles "
        + cycles
        + (complete ? " complete" : " stopped");
  }

  /**
   * Sentences on choice, results, looping and completeness. None claims more than the graph shows.
   */
  public List<String> verdict() {
    return List.of(choice(), results(), looping(), completeness());
  }

  private String choice() {
    if (branching > 0) {
      return "Not deterministic: "
          + count(branching, "term has", "terms have")
          + " a choice of steps.";
    }
    return complete ? "Deterministic: no term has a choice of steps." : "Deterministic so far.";
  }

  private String results() {
    String soFar = complete ? "" : " so far";
    if (normalForms == 0) {
      return "No normal form" + soFar + ".";
    }
    if (normalForms == 1) {
      String kind = values == 1 ? ", a value" : stuck == 1 ? ", which is stuck" : "";
      return "One normal form" + soFar + kind + ".";
    }
    List<String> kinds = new ArrayList<>();
    if (values > 0) {
      kinds.add(count(values, "value", "values"));
    }
    if (stuck > 0) {
      kinds.add(count(stuck, "stuck", "stuck"));
    }
    return count(normalForms, "", "normal forms")
        + soFar
        + (kinds.isEmpty() ? "" : " (" + String.join(", ", kinds) + ")")
        + (roots == 1 ? ": the result depends on the choices made." : ".");
  }

  private String looping() {
    if (cycles > 0) {
      String how = complete && normalForms == 0 ? "Never ends: " : "Can loop: ";
      return how + count(cycles, "cycle", "cycles") + ".";
    }
    return complete ? "Always ends: there is no cycle." : "No cycle so far.";
  }

  private String completeness() {
    if (complete) {
      return "The graph is complete.";
    }
    return "The graph is incomplete: " + count(unexplored, "term is", "terms are") + " unexplored.";
  }

  private static String count(int number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }
}
