package dev.contractum.model.load;

import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.TermNode;
import dev.contractum.model.racket.core.OutputPort;
import dev.contractum.model.source.Stopped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The keyword arguments of a {@code traces} call that bear on a graph. Those that are procedures
 * are the model's code, so this belongs on the engine's thread.
 */
public record TracesOptions(Map<String, Object> options) {
  public static final TracesOptions NONE = new TracesOptions(Map.of());

  private static final long PRINT_WIDTH = 52;

  /** Makes an explorer heed {@code #:filter}. */
  public void configure(Explorer explorer) {
    if (options.get("filter") instanceof Procedure filter) {
      explorer.setFilter((term, name) -> keeps(filter, term, name));
    }
  }

  /** The relation as {@code #:reduce} has it step. */
  public Relation restrict(Relation relation) {
    return options.get("reduce") instanceof Procedure reduce
        ? new ReducedRelation(relation, reduce)
        : relation;
  }

  /** The steps from a term that {@code #:reduce} gives and {@code #:filter} keeps. */
  public List<Step> steps(Relation relation, Object term) {
    List<Step> steps = restrict(relation).steps(term);
    return options.get("filter") instanceof Procedure filter
        ? steps.stream().filter(step -> keeps(filter, step.result(), step.name())).toList()
        : steps;
  }

  private static boolean keeps(Procedure filter, Object term, String name) {
    return isTrue(filter.call(term, name.isEmpty() ? false : name));
  }

  /** How many terms to find at first, if the model has set {@code reduction-steps-cutoff}. */
  public int cutoff(int otherwise) {
    return options.get("cutoff") instanceof Long terms
        ? (int) Math.max(1, Math.min(terms, Integer.MAX_VALUE))
        : otherwise;
  }

  /** The names of the colours that {@code #:pred} gives to nodes. */
  public Map<Integer, String> colours(Graph graph) {
    Map<Integer, String> colours = new HashMap<>();
    if (options.get("pred") instanceof Procedure test) {
      for (int node = 0; node < graph.nodeCount(); node++) {
        Stopped.check();
        TermNode shown = new TermNode(graph, node, colours);
        Object answer = test.accepts(2) ? test.call(shown.term(), shown) : test.call(shown.term());
        if (answer instanceof String name) {
          shown.setColour(name);
        } else if (!isTrue(answer)) {
          shown.setColour(TermNode.REFUSED);
        }
      }
    }
    return colours;
  }

  /** The name of the colour that {@code #:colors} gives to each rule's edges at rest. */
  public Map<String, String> ruleColours() {
    Map<String, String> colours = new HashMap<>();
    Object given = options.getOrDefault("colors", false);
    for (Object entry : Lists.isList(given) ? Lists.toJava(given) : List.of()) {
      List<Object> parts = Lists.isList(entry) ? Lists.toJava(entry) : List.of();
      if (parts.size() > 1
          && parts.get(0) instanceof String rule
          && parts.get(Math.min(2, parts.size() - 1)) instanceof String colour) {
        colours.put(rule, colour);
      }
    }
    return colours;
  }

  /** Whether {@code #:edge-labels?} leaves the labels on. */
  public boolean ruleNames() {
    return isTrue(options.getOrDefault("edge-labels?", true));
  }

  /** What {@code #:pp} makes of a term, or null to print it as usual. */
  public @Nullable String text(Object term) {
    if (!(options.get("pp") instanceof Procedure printer)) {
      return null;
    }
    if (printer.accepts(1)) {
      return printer.call(term) instanceof String text ? text : null;
    }
    // The form with four arguments; there is no editor to give it as the last.
    StringBuilder text = new StringBuilder();
    printer.apply(new Object[] {term, new OutputPort("term", text::append), PRINT_WIDTH, false});
    return text.isEmpty() ? null : text.toString();
  }

  /**
   * The text of every node, which any thread may then ask for; null if there is no {@code #:pp}.
   */
  public @Nullable IntFunction<@Nullable String> texts(Graph graph) {
    if (!options.containsKey("pp")) {
      return null;
    }
    @Nullable String[] texts = new String[graph.nodeCount()];
    for (int node = 0; node < texts.length; node++) {
      texts[node] = text(graph.term(node));
    }
    return node -> texts[node];
  }

  private static boolean isTrue(Object value) {
    return !Boolean.FALSE.equals(value);
  }
}
