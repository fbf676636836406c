package dev.contractum.model.load;

import dev.contractum.model.datum.Procedure;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.racket.core.OutputPort;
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
      explorer.setFilter((term, name) -> isTrue(filter.call(term, name.isEmpty() ? false : name)));
    }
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

  /** Whether {@code #:pred} is false of a term. */
  public boolean refuses(Object term) {
    return options.get("pred") instanceof Procedure test
        && test.accepts(1)
        && !isTrue(test.call(term));
  }

  private static boolean isTrue(Object value) {
    return !Boolean.FALSE.equals(value);
  }
}
