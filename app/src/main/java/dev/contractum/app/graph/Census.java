package dev.contractum.app.graph;

import dev.contractum.model.graph.Cycles;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.NodeKind;
import dev.contractum.model.graph.RuleCount;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The nodes and rules that the overview lists, gathered off the interface's thread.
 *
 * @param cycles the first node of each cycle
 */
@SuppressWarnings("ArrayRecordComponent") // A million boxed numbers would cost too much.
record Census(
    int[] values,
    int[] stuck,
    int[] otherNormalForms,
    int[] failed,
    int[] cycles,
    List<RuleCount> rules) {
  static final Census NONE =
      new Census(new int[0], new int[0], new int[0], new int[0], new int[0], List.of());

  IntStream normalForms() {
    return Stream.of(values, stuck, otherNormalForms).flatMapToInt(Arrays::stream);
  }

  static Census of(Graph graph) {
    Cycles cycles = graph.cycles();
    // Worked out here, so that selecting a node need not.
    graph.paths();
    return new Census(
        graph.nodes(NodeKind.VALUE),
        graph.nodes(NodeKind.STUCK),
        graph.nodes(NodeKind.NORMAL_FORM),
        graph.nodes(NodeKind.FAILED),
        IntStream.range(0, cycles.count()).map(cycle -> cycles.members(cycle)[0]).toArray(),
        RuleCount.of(graph));
  }
}
