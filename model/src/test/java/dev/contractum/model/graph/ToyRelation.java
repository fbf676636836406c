package dev.contractum.model.graph;

import dev.contractum.model.api.Language;
import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A relation written in Java, for testing what lies above the engine. */
final class ToyRelation implements Relation, Language {
  private final Map<Rule, Function<Object, List<Object>>> rules = new LinkedHashMap<>();

  /** A relation on numbers, from lines such as {@code "a 0 1"}: rule, from, to. */
  static ToyRelation of(String... steps) {
    ToyRelation relation = new ToyRelation();
    List<String[]> all = Stream.of(steps).map(step -> step.split(" ", -1)).toList();
    for (String name : all.stream().map(step -> step[0]).distinct().toList()) {
      relation.rule(
          name,
          term ->
              all.stream()
                  .filter(step -> step[0].equals(name) && step[1].equals(term.toString()))
                  .<Object>map(step -> Long.valueOf(step[2]))
                  .toList());
    }
    return relation;
  }

  ToyRelation rule(String name, Function<Object, List<Object>> results) {
    rules.put(new Rule(name, null), results);
    return this;
  }

  Explorer from(Object term) {
    Explorer explorer = new Explorer(this);
    explorer.addRoot(term);
    return explorer;
  }

  Graph explored() {
    Explorer explorer = from(0L);
    explorer.expandAll(Explorer.UNLIMITED);
    return explorer.snapshot();
  }

  /** Each edge as {@code "label from to"}, by terms. */
  static List<String> edges(Graph graph) {
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(
            e ->
                graph.label(e).text()
                    + " "
                    + graph.term(graph.source(e))
                    + " "
                    + graph.term(graph.target(e)))
        .toList();
  }

  @Override
  public Language language() {
    return this;
  }

  @Override
  public List<Rule> rules() {
    return List.copyOf(rules.keySet());
  }

  @Override
  public List<Step> steps(Object term) {
    List<Step> steps = new ArrayList<>();
    rules.forEach(
        (rule, results) ->
            results.apply(term).forEach(r -> steps.add(new Step(rule, rule.name(), r, List.of()))));
    return steps;
  }

  @Override
  public String name() {
    return "Toy";
  }

  @Override
  public List<String> nonTerminals() {
    return List.of();
  }

  @Override
  public boolean matches(String nonTerminal, Object term) {
    return false;
  }

  @Override
  public Object key(Object term) {
    return term;
  }
}
