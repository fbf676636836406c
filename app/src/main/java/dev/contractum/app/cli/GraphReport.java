package dev.contractum.app.cli;

import dev.contractum.model.datum.Printer;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.RuleCount;
import dev.contractum.model.graph.Summary;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that make the {@code graph} command say more than its last line. */
final class GraphReport {
  private static final int LONGEST_TERM = 100_000;

  @Option(names = "--normal-forms", description = "Print each normal form, after its kind.")
  private boolean normalForms;

  @Option(names = "--rules", description = "Print how many edges each rule made.")
  private boolean rules;

  @Option(names = "--verdict", description = "Say in words what the graph shows.")
  private boolean verdict;

  void print(Graph graph, Summary summary, Terminal terminal) {
    for (int node : normalForms ? graph.normalForms() : new int[0]) {
      String kind = graph.kind(node).word();
      terminal.line(kind + "\t" + written(graph, node));
    }
    if (rules) {
      RuleCount.of(graph).forEach(count -> terminal.line(count.firings() + "\t" + count.title()));
    }
    if (verdict) {
      summary.verdict().forEach(terminal::line);
    }
  }

  /** Each term of a shortest path, after the rule that led to it. */
  static List<String> path(Graph graph, int node) {
    int[] edges = graph.paths().to(node);
    List<String> lines = new ArrayList<>();
    lines.add("start\t" + written(graph, edges.length == 0 ? node : graph.source(edges[0])));
    for (int edge : edges) {
      lines.add(graph.label(edge).text() + "\t" + written(graph, graph.target(edge)));
    }
    return lines;
  }

  static String written(Graph graph, int node) {
    return Printer.show(graph.term(node), Printer.Mode.WRITE, LONGEST_TERM);
  }
}
