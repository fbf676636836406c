package dev.contractum.app.graph;

import dev.contractum.app.session.Option;
import dev.contractum.app.session.Start;
import dev.contractum.model.api.Language;
import dev.contractum.model.api.Step;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.Outcome;
import dev.contractum.model.graph.Summary;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One start's explorer. It runs the model's code, so it belongs to the engine's thread. */
final class Exploration {
  private final Start start;
  private final List<@Nullable String> texts = new ArrayList<>();
  private @Nullable Explorer explorer;
  private long nanos;

  Exploration(Start start) {
    this.start = start;
  }

  Start start() {
    return start;
  }

  Explorer explorer() {
    if (explorer == null) {
      Explorer made = start.explorer();
      start.terms().forEach(made::addRoot);
      explorer = made;
    }
    return explorer;
  }

  /** Has the explorer do something, with reports on the way if that takes long. */
  Grown grow(Function<Explorer, Outcome> command, Consumer<Graph> progress) {
    Explorer growing = explorer();
    growing.setProgress(progress);
    long began = System.nanoTime();
    Outcome outcome = command.apply(growing);
    nanos += System.nanoTime() - began;
    // Stop has done its work; what was found is still to be shown.
    Thread.interrupted();
    Graph graph = growing.snapshot();
    Map<Integer, String> colours = Map.of();
    try {
      colours = EngineThreads.guarded(() -> decorate(graph));
    } catch (ModelError e) {
      outcome = new Outcome(Outcome.Reason.ERROR, -1, e.diagnostic());
    } catch (Stopped e) {
      Thread.interrupted();
    }
    return new Grown(
        start,
        graph,
        Summary.of(graph),
        Census.of(graph),
        outcome,
        knownTexts(),
        colours,
        nanos / 1_000_000);
  }

  private Map<Integer, String> decorate(Graph graph) {
    while (start.options().options().containsKey("pp") && texts.size() < graph.nodeCount()) {
      Stopped.check();
      texts.add(start.options().text(graph.term(texts.size())));
    }
    return start.options().colours(graph);
  }

  private @Nullable IntFunction<@Nullable String> knownTexts() {
    List<@Nullable String> known = new ArrayList<>(texts);
    return known.isEmpty() ? null : node -> node < known.size() ? known.get(node) : null;
  }

  /** Expands the terms of a path in turn, and ends as found at the last that is in the graph. */
  static Outcome follow(Explorer explorer, List<Object> route) {
    int reached = -1;
    for (Object term : route) {
      int node = explorer.nodeOf(term);
      if (node < 0) {
        break;
      }
      reached = node;
      Outcome expanded = explorer.expand(node);
      if (expanded.reason() != Outcome.Reason.DONE) {
        return expanded;
      }
    }
    return new Outcome(reached < 0 ? Outcome.Reason.DONE : Outcome.Reason.FOUND, reached, null);
  }

  /** The steps of a node, each with the node that it leads to, or -1 if that is not there yet. */
  Details details(int node) {
    Object term = explorer().snapshot().term(node);
    Language language = start.relation().language();
    List<Step> steps = explorer().steps(node);
    return new Details(
        node,
        steps.stream().map(step -> Option.of(term, step, language)).toList(),
        steps.stream().map(step -> explorer().nodeOf(step.result())).toList());
  }
}
