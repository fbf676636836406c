package dev.contractum.model.graph;

import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The steps between one pair of states.
 *
 * @param rules the rules that fired, each once
 * @param names their names or computed names, each once; a rule without a name adds none
 */
public record EdgeLabel(List<Relation.Rule> rules, List<String> names) {
  static EdgeLabel of(Step step) {
    return new EdgeLabel(
        List.of(step.rule()), step.name().isEmpty() ? List.of() : List.of(step.name()));
  }

  /** The names, as they are drawn. */
  public String text() {
    return String.join(", ", names);
  }

  EdgeLabel with(EdgeLabel other) {
    return new EdgeLabel(union(rules, other.rules), union(names, other.names));
  }

  EdgeLabel withRulesOf(EdgeLabel other) {
    return new EdgeLabel(union(rules, other.rules), names);
  }

  private static <T> List<T> union(List<T> first, List<T> second) {
    Set<T> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}
