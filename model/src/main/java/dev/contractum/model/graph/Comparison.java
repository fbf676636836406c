package dev.contractum.model.graph;

import dev.contractum.model.api.Language;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The normal forms that two relations reach from one term, set against each other up to α.
 *
 * @param shared normal forms of both, as nodes of the first graph
 * @param onlyFirst nodes of the first graph
 * @param onlySecond nodes of the second graph
 * @param certain whether both graphs are complete
 */
public record Comparison(
    List<Integer> shared, List<Integer> onlyFirst, List<Integer> onlySecond, boolean certain) {

  /** Needs the engine's thread. */
  public static Comparison of(Graph first, Graph second) {
    Language language = first.relation().language();
    Map<Object, Integer> others = new LinkedHashMap<>();
    for (int node : second.normalForms()) {
      others.put(language.key(second.term(node)), node);
    }
    List<Integer> shared = new ArrayList<>();
    List<Integer> onlyFirst = new ArrayList<>();
    for (int node : first.normalForms()) {
      boolean both = others.remove(language.key(first.term(node))) != null;
      (both ? shared : onlyFirst).add(node);
    }
    boolean certain = first.isComplete() && second.isComplete();
    return new Comparison(shared, onlyFirst, List.copyOf(others.values()), certain);
  }

  /** The outcome in a sentence, given the relations' names. */
  public String verdict(String first, String second) {
    String soFar = certain ? "" : " so far";
    if (onlyFirst.isEmpty() && onlySecond.isEmpty()) {
      return shared.isEmpty()
          ? "Neither " + first + " nor " + second + " reaches a normal form" + soFar + "."
          : first + " and " + second + " reach the same normal forms" + soFar + ".";
    }
    return String.format(
        Locale.ROOT,
        "The normal forms differ%s: %d in both, %d only by %s, %d only by %s.",
        soFar,
        shared.size(),
        onlyFirst.size(),
        first,
        onlySecond.size(),
        second);
  }
}
