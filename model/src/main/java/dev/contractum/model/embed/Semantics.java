package dev.contractum.model.embed;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.api.Named;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.load.Models;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Stopped;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Redex model, for Java programs. This class and its nested types are the only public API.
 *
 * <p>Each call runs on a thread with a large stack, and one call runs at a time. Interrupting the
 * calling thread stops the model, and the call throws {@link ModelException}.
 */
public final class Semantics {
  /** A term. Terms are equal if they are written alike, and {@link #toString} writes one. */
  public static final class Term {
    private final Object datum;

    private Term(Object datum) {
      this.datum = datum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Term term && EngineThreads.call(() -> datum.equals(term.datum));
    }

    @Override
    public int hashCode() {
      return EngineThreads.call(datum::hashCode);
    }

    @Override
    public String toString() {
      return EngineThreads.call(() -> Printer.write(datum));
    }
  }

  /** One step: the rule's name, empty if it has none, and the term that it gives. */
  public record Reduction(String rule, Term result) {}

  /**
   * One or more steps from one state to another; the states are indexes into {@link Space#states}.
   */
  public record Edge(int from, int to, List<String> rules) {}

  /**
   * The states reachable from a term, distinct up to α, with the start first.
   *
   * @param complete false if the limit or a lack of memory ended the exploration
   */
  public record Space(
      List<Term> states, List<Edge> edges, List<Term> normalForms, int cycles, boolean complete) {}

  /** An error in the model or in a term. The message starts with its place where that is known. */
  public static final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private ModelException(String message) {
      super(message);
    }
  }

  private final Model model;

  private Semantics(Model model) {
    this.model = model;
  }

  /** Reads a model and runs its top level, but no submodule. What it prints is dropped. */
  public static Semantics load(Path file) {
    return new Semantics(run(() -> Models.load(Models.read(file), new ModelListener() {})));
  }

  /** The names of the relations, and of the judgments with one input and one output. */
  public synchronized List<String> relations() {
    return run(() -> model.relations().stream().map(Named::name).toList());
  }

  /** Reads a term as inside {@code (term …)}. */
  public synchronized Term term(String text) {
    return run(() -> new Term(model.term(Source.of("term", text))));
  }

  /** Every step from a term, in Redex's order. */
  public synchronized List<Reduction> step(String relation, Term term) {
    return run(
        () ->
            model.relation(relation).steps(term.datum).stream()
                .map(step -> new Reduction(step.name(), new Term(step.result())))
                .toList());
  }

  /** Explores breadth first, up to a number of states; 0 is no limit. */
  public synchronized Space explore(String relation, Term start, int limit) {
    return run(
        () -> {
          Explorer explorer = new Explorer(model.relation(relation));
          explorer.addRoot(start.datum);
          Diagnostic error = explorer.expandAll(limit).error();
          if (error != null) {
            throw new ModelException(error.render());
          }
          return spaceOf(explorer.snapshot());
        });
  }

  private static Space spaceOf(Graph graph) {
    List<Term> states = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      states.add(new Term(graph.term(node)));
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        edges.add(new Edge(node, graph.target(edge), graph.label(edge).names()));
      }
    }
    List<Term> normalForms = Arrays.stream(graph.normalForms()).mapToObj(states::get).toList();
    return new Space(
        List.copyOf(states),
        List.copyOf(edges),
        normalForms,
        graph.cycles().count(),
        graph.isComplete());
  }

  private static <T> T run(Supplier<T> work) {
    try {
      return EngineThreads.call(work);
    } catch (ModelError e) {
      throw new ModelException(e.diagnostic().render());
    } catch (Stopped e) {
      throw new ModelException("stopped");
    }
  }
}
