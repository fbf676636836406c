package dev.contractum.model.graph;

import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The order in which steps are shown: the leftmost, outermost redex first, and at one redex the
 * rules as they are written. Redex's own order is roughly the reverse.
 */
public final class StepOrder implements Comparator<Step> {
  private final IdentityHashMap<Relation.Rule, Integer> ranks = new IdentityHashMap<>();

  public StepOrder(Relation relation) {
    relation.rules().forEach(rule -> ranks.put(rule, ranks.size()));
  }

  public List<Step> sort(List<Step> steps) {
    if (steps.size() < 2) {
      return steps;
    }
    Step[] sorted = steps.toArray(new Step[0]);
    Arrays.sort(sorted, this);
    return Arrays.asList(sorted);
  }

  @Override
  public int compare(Step one, Step other) {
    List<Integer> first = one.redex();
    List<Integer> second = other.redex();
    for (int depth = 0; depth < Math.min(first.size(), second.size()); depth++) {
      int order = first.get(depth).compareTo(second.get(depth));
      if (order != 0) {
        return order;
      }
    }
    return first.size() != second.size()
        ? Integer.compare(first.size(), second.size())
        : Integer.compare(ranks.getOrDefault(one.rule(), 0), ranks.getOrDefault(other.rule(), 0));
  }
}
