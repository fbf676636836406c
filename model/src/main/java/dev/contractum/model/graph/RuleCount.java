package dev.contractum.model.graph;

import dev.contractum.model.api.Relation;
import dev.contractum.model.source.Span;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many edges of a graph a rule made. */
public record RuleCount(Relation.Rule rule, int firings) {
  /** Every rule of the graph's relation in order, those that never fired too. */
  public static List<RuleCount> of(Graph graph) {
    IdentityHashMap<EdgeLabel, int[]> uses = new IdentityHashMap<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      uses.computeIfAbsent(graph.label(edge), label -> new int[1])[0]++;
    }
    Map<Relation.Rule, Integer> firings = new LinkedHashMap<>();
    graph.relation().rules().forEach(rule -> firings.put(rule, 0));
    uses.forEach(
        (label, count) -> label.rules().forEach(r -> firings.merge(r, count[0], Integer::sum)));
    return firings.entrySet().stream().map(e -> new RuleCount(e.getKey(), e.getValue())).toList();
  }

  /** The rule's name, or where it is if it has none. */
  public String title() {
    Span span = rule.span();
    if (!rule.name().isEmpty()) {
      return rule.name();
    }
    return span == null ? "(no name)" : "(line " + span.line() + ")";
  }
}
