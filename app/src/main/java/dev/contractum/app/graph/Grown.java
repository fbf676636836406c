package dev.contractum.app.graph;

import dev.contractum.app.session.Start;
import dev.contractum.app.ui.Words;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.Outcome;
import dev.contractum.model.graph.Summary;
import dev.contractum.viz.graph.Emphasis;
import dev.contractum.viz.graph.NamedColours;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A graph as far as it has been explored, with all that views need of the model's code.
 *
 * @param outcome why the exploring ended; null while it goes on
 * @param texts what {@code #:pp} made of the nodes, if there is one
 * @param colours the colours that {@code #:pred} gave to nodes, by name
 * @param millis the time spent exploring so far
 */
record Grown(
    Start start,
    Graph graph,
    Summary summary,
    Census census,
    @Nullable Outcome outcome,
    @Nullable IntFunction<@Nullable String> texts,
    Map<Integer, String> colours,
    long millis) {

  /** A report from the middle of a run. It only counts, as the run has the processor. */
  static Grown underWay(Start start, Graph graph, @Nullable Grown before) {
    var counts = new Summary(graph.nodeCount(), graph.edgeCount(), 0, 0, 0, 0, 0, 0, 1, false);
    return before == null || before.start != start
        ? new Grown(start, graph, counts, Census.NONE, null, null, Map.of(), 0)
        : new Grown(start, graph, counts, Census.NONE, null, before.texts, before.colours, 0);
  }

  /** The colours of the model's options, for a scene whose nodes stand for this graph's. */
  Emphasis emphasis(IntUnaryOperator original) {
    return NamedColours.of(colours, start.options().ruleColours(), original);
  }

  String relationName() {
    return start.loaded().nameOf(start.relation());
  }

  /** The line of the status bar. */
  String status() {
    var parts = new ArrayList<String>();
    parts.add(Words.count(summary.states(), "term"));
    parts.add(Words.count(summary.edges(), "step"));
    int plain = summary.normalForms() - summary.values() - summary.stuck();
    addUnlessZero(parts, summary.values(), Words.count(summary.values(), "value"));
    addUnlessZero(parts, summary.stuck(), Words.number(summary.stuck()) + " stuck");
    addUnlessZero(parts, plain, Words.count(plain, "normal form"));
    addUnlessZero(parts, summary.cycles(), Words.count(summary.cycles(), "cycle"));
    if (outcome == null) {
      parts.add("exploring…");
    } else if (summary.complete()) {
      parts.add("complete in " + Words.duration(millis));
    } else {
      String stopped = outcome.reason() == Outcome.Reason.STOPPED ? "stopped, " : "";
      parts.add(stopped + Words.number(summary.unexplored()) + " not expanded");
    }
    return String.join("    ", parts);
  }

  private static void addUnlessZero(List<String> parts, int count, String text) {
    if (count > 0) {
      parts.add(text);
    }
  }
}
