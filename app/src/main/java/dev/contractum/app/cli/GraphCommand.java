package dev.contractum.app.cli;

import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.graph.Comparison;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.Outcome;
import dev.contractum.model.graph.Projection;
import dev.contractum.model.graph.Summary;
import dev.contractum.model.load.TracesOptions;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.viz.export.ExportFormat;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.layout.LayoutException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "graph",
    description =
        "Explore a reduction graph, and export it as svg, png, pdf, ps, tex, dot or json.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nWithout -r and -t, the file's first traces or stepper call gives them.")
final class GraphCommand implements Callable<Integer> {
  static final int DEFAULT_LIMIT = 10_000;

  private static final int LONGEST_TRAIL = 12;

  private final Terminal terminal;
  private int status = Status.OK;

  @Parameters(paramLabel = "FILE", description = "The model.")
  private Path file = Path.of("");

  @Option(
      names = {"-r", "--relation"},
      paramLabel = "RELATION",
      description = "A reduction relation, or a judgment with one input and one output.")
  private @Nullable String relation;

  @Option(
      names = {"-t", "--term"},
      paramLabel = "TERM",
      description = "Where to start, written as inside (term …). May be repeated.")
  private List<String> terms = new ArrayList<>();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Most states (default 10000; 0: none).")
  private int limit = DEFAULT_LIMIT;

  @Option(
      names = "--values",
      paramLabel = "PATTERN",
      description = "The normal forms that are values.")
  private @Nullable String values;

  @Option(
      names = "--find",
      paramLabel = "PATTERN",
      description = "Stop at the first term that matches; print and draw the path to it.")
  private @Nullable String find;

  @Option(
      names = "--compare",
      paramLabel = "RELATION",
      description = "Set the normal forms against those of another relation.")
  private @Nullable String compare;

  @Mixin private GraphReport report = new GraphReport();
  @Mixin private Outputs outputs = new Outputs();
  @Mixin private GraphDrawing drawing = new GraphDrawing();

  @Mixin private Profiling profiling = new Profiling();

  GraphCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return profiling.around(terminal, this::explore);
  }

  private int explore() {
    if (limit < 0) {
      throw new WrongCall("--limit must be 0 or more");
    }
    outputs.check(Stream.of(ExportFormat.values()).map(ExportFormat::ending).toList());
    GraphStart start =
        GraphStart.of(file, relation, terms, new Printing(terminal, profiling.profiler()));
    drawing.check(start.relation());
    Relation other = compare == null ? null : GraphStart.relation(start.model(), compare);
    Explorer explorer = explorer(start, start.relation());
    start.options().configure(explorer);
    Outcome outcome =
        find == null
            ? explorer.expandAll(limit)
            : explorer.expandUntil(start.pattern("--find", find), limit);
    Graph graph = conclude(explorer, outcome);
    Summary summary = Summary.of(graph);
    Graph drawn = graph;
    if (outcome.reason() == Outcome.Reason.FOUND) {
      GraphReport.path(graph, outcome.node()).forEach(terminal::line);
      drawn = Projection.path(graph, outcome.node()).graph();
    } else if (find != null) {
      terminal.line(graph.isComplete() ? "no term matches" : "no term matches so far");
    }
    report.print(graph, summary, terminal);
    if (other != null && status == Status.OK) {
      Explorer second = explorer(start, other);
      compare(graph, conclude(second, second.expandAll(limit)));
    }
    try {
      export(drawn, start.options());
    } finally {
      terminal.line(summary.line());
    }
    return status;
  }

  private Explorer explorer(GraphStart start, Relation stepping) {
    Explorer explorer = new Explorer(start.options().restrict(stepping));
    if (values != null) {
      explorer.setValues(start.pattern("--values", values));
    }
    start.terms().forEach(explorer::addRoot);
    explorer.setProgress(
        graph -> terminal.progress(graph.nodeCount() + " states, " + graph.edgeCount() + " edges"));
    return explorer;
  }

  /** Says why exploration ended, where that is not what was asked for. */
  private Graph conclude(Explorer explorer, Outcome outcome) {
    Graph graph = explorer.snapshot();
    Diagnostic error = outcome.error();
    if (error != null) {
      status = Status.FAILED;
      terminal.errorLine(error.render());
      if (outcome.node() >= 0) {
        terminal.errorLine("  while stepping " + Printer.brief(graph.term(outcome.node())));
        int[] path = graph.paths().to(outcome.node());
        if (path.length > 0 && path.length <= LONGEST_TRAIL) {
          List<String> names = IntStream.of(path).mapToObj(e -> graph.label(e).text()).toList();
          terminal.errorLine("  reached by start → " + String.join(" → ", names));
        }
      }
    } else if (outcome.reason() == Outcome.Reason.MEMORY) {
      terminal.errorLine(
          "contractum: stopped because memory is nearly full; CONTRACTUM_JAVA_OPTS=-Xmx… gives more");
    } else if (outcome.reason() == Outcome.Reason.STOPPED) {
      // What was found is still to be written; a second Ctrl-C gives that up too.
      Thread.interrupted();
      status = Status.INTERRUPTED;
    }
    return graph;
  }

  private void compare(Graph first, Graph second) {
    Comparison comparison = Comparison.of(first, second);
    String one = relation == null ? "the example's relation" : relation;
    String two = String.valueOf(compare);
    comparison
        .onlyFirst()
        .forEach(n -> terminal.line("only " + one + "\t" + GraphReport.written(first, n)));
    comparison
        .onlySecond()
        .forEach(n -> terminal.line("only " + two + "\t" + GraphReport.written(second, n)));
    terminal.line(comparison.verdict(one, two));
  }

  private void export(Graph graph, TracesOptions options) {
    if (outputs.files().isEmpty()) {
      return;
    }
    terminal.progress("laying out " + graph.nodeCount() + " states");
    try {
      GraphScene scene = drawing.scene(graph, options);
      for (Path output : outputs.files()) {
        status = outputs.write(scene, output, terminal) ? status : Status.FAILED;
      }
    } catch (LayoutException e) {
      terminal.errorLine("contractum: " + e.getMessage());
      status = Status.FAILED;
    } catch (OutOfMemoryError e) {
      terminal.errorLine("contractum: there is not enough memory to draw the graph; use --limit");
      status = Status.FAILED;
    }
  }
}
