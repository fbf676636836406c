package dev.contractum.viz.graph;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.contractum.model.api.Language;
import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.reader.Reader;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Graphs for tests, from tables of steps. */
public final class Graphs {
  private Graphs() {}

  /** Skips the test where Graphviz is absent. */
  public static void assumeDot() {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "dot"))),
        "dot is not installed");
  }

  /**
   * Explores from the first step's term; a step is {@code term | rule | term}. Numbers are values.
   */
  public static Explorer explorer(String... steps) {
    Map<Object, List<Step>> table = new LinkedHashMap<>();
    for (String step : steps) {
      String[] parts = step.split(" \\| ", -1);
      Step made =
          new Step(
              new Relation.Rule(parts[1], null), parts[1], Reader.readDatum(parts[2]), List.of());
      table.computeIfAbsent(Reader.readDatum(parts[0]), term -> new ArrayList<>()).add(made);
    }
    Explorer explorer = new Explorer(new Table(table));
    explorer.setValues(term -> term instanceof Long);
    explorer.addRoot(table.keySet().iterator().next());
    return explorer;
  }

  public static Graph of(String... steps) {
    Explorer explorer = explorer(steps);
    explorer.expandAll(Explorer.UNLIMITED);
    return explorer.snapshot();
  }

  /** A choice between a diamond that ends in a value, a self-loop, a cycle and a stuck term. */
  public static Graph sample() {
    return of(
        "(amb (+ (+ 1 2) (+ 3 4)) (amb Ω (1 2))) | left | (+ (+ 1 2) (+ 3 4))",
        "(amb (+ (+ 1 2) (+ 3 4)) (amb Ω (1 2))) | right | (amb Ω (1 2))",
        "(+ (+ 1 2) (+ 3 4)) | add | (+ 3 (+ 3 4))",
        "(+ (+ 1 2) (+ 3 4)) | add | (+ (+ 1 2) 7)",
        "(+ 3 (+ 3 4)) | add | (+ 3 7)",
        "(+ (+ 1 2) 7) | add | (+ 3 7)",
        "(+ 3 7) | add | 10",
        "(amb Ω (1 2)) | left | ((λ x (x x)) (λ x (x x)))",
        "(amb Ω (1 2)) | right | (1 2)",
        "(amb Ω (1 2)) | spin | (wait 1)",
        "(wait 1) | tick | (wait 2)",
        "(wait 2) | tock | (wait 1)",
        "(wait 2) | idle | (wait 2)",
        "((λ x (x x)) (λ x (x x))) | β | ((λ x (x x)) (λ x (x x)))");
  }

  /** The steps of a square grid. */
  public static String[] grid(int side) {
    return IntStream.range(0, side * side)
        .mapToObj(i -> List.of(i / side, i % side))
        .flatMap(
            p -> {
              String from = "(at " + p.get(0) + " " + p.get(1) + ") | ";
              return Stream.of(
                  from + "down | (at " + (p.get(0) + 1) + " " + p.get(1) + ")",
                  from + "right | (at " + p.get(0) + " " + (p.get(1) + 1) + ")");
            })
        .toArray(String[]::new);
  }

  private record Table(Map<Object, List<Step>> table) implements Relation, Language {
    @Override
    public Language language() {
      return this;
    }

    @Override
    public List<Rule> rules() {
      return table.values().stream().flatMap(List::stream).map(Step::rule).distinct().toList();
    }

    @Override
    public List<Step> steps(Object term) {
      return table.getOrDefault(term, List.of());
    }

    @Override
    public String name() {
      return "Table";
    }

    @Override
    public List<String> nonTerminals() {
      return List.of();
    }

    @Override
    public Set<Symbol> literals() {
      return Set.of(Symbol.of("amb"), Symbol.of("λ"));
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
}
