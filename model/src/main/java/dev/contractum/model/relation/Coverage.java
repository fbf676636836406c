package dev.contractum.model.relation;

import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Pair;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts how often each case of one relation or metafunction has been used. */
public final class Coverage {
  private final Map<Clause, Long> counts = new LinkedHashMap<>();

  public Coverage(List<Clause> clauses) {
    for (Clause clause : clauses) {
      counts.put(clause, 0L);
    }
  }

  /** Each case by its name or else its place, in the order of those. */
  public Map<String, Long> cases() {
    Map<String, Long> cases = new TreeMap<>();
    counts.forEach((clause, count) -> cases.merge(label(clause.rule()), count, Long::sum));
    return cases;
  }

  private static String label(Relation.Rule rule) {
    if (!rule.name().isEmpty()) {
      return rule.name();
    }
    String place = String.valueOf(rule.span());
    return place.substring(place.lastIndexOf('/') + 1);
  }

  static void count(Clause clause, Session session) {
    for (Object rest = session.coverage(); rest instanceof Pair cell; rest = cell.cdr) {
      ((Coverage) cell.car).counts.computeIfPresent(clause, (key, count) -> count + 1);
    }
  }

  @Override
  public String toString() {
    return "#<coverage>";
  }
}
