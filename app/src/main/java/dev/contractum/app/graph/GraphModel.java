package dev.contractum.app.graph;

import dev.contractum.app.session.Latest;
import dev.contractum.app.session.Option;
import dev.contractum.app.session.Query;
import dev.contractum.app.session.Session;
import dev.contractum.app.session.Start;
import dev.contractum.app.session.Worker;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.NodeKind;
import dev.contractum.model.graph.Outcome;
import dev.contractum.model.source.Diagnostic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The Graph tab's state: the graph so far, and what is selected in it. */
final class GraphModel {
  /** How many states a new term is explored to: as many as can be laid out tidily at once. */
  static final int FIRST_LIMIT = 200;

  private final Session session;
  private final Query query;
  private final ObjectProperty<@Nullable Grown> grown = new SimpleObjectProperty<>();
  private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.NONE);
  private final ObjectProperty<@Nullable Details> details = new SimpleObjectProperty<>();
  private final IntegerProperty chosenStep = new SimpleIntegerProperty();
  private final Latest inspecting = new Latest();
  private final List<Worker.Job> jobs = new ArrayList<>();
  private @Nullable Exploration exploration;

  GraphModel(Session session, Query query) {
    this.session = session;
    this.query = query;
    query.start().addListener((property, old, start) -> begin(start));
    // A new term must not wait behind an endless exploration of the old one.
    query.onNewRequest(() -> jobs.forEach(Worker.Job::stop));
    selection.addListener((property, old, current) -> inspect());
  }

  private void begin(@Nullable Start start) {
    jobs.forEach(Worker.Job::cancel);
    Grown before = grown.get();
    List<Object> route = start != null && start.continued() ? route() : List.of();
    selection.set(Selection.NONE);
    exploration = start == null ? null : new Exploration(start);
    if (start == null || !start.continued()) {
      grown.set(null);
    }
    if (start == null) {
      return;
    }
    int limit = start.options().cutoff(FIRST_LIMIT);
    if (start.continued() && before != null) {
      // A graph that was complete should be so again, unless the edit has made it far larger.
      limit = Math.max(limit, before.graph().nodeCount() * (before.summary().complete() ? 2 : 1));
    }
    int most = limit;
    grow(
        explorer -> {
          Outcome outcome = explorer.expandAll(most);
          int again = route.isEmpty() ? -1 : explorer.nodeOf(route.get(route.size() - 1));
          return outcome.node() < 0 && outcome.error() == null
              ? new Outcome(outcome.reason(), again, null)
              : outcome;
        });
  }

  void expand(int node) {
    grow(explorer -> explorer.expand(node));
  }

  void expandLevel() {
    grow(explorer -> explorer.expandLevel(Explorer.UNLIMITED));
  }

  void expandAll() {
    grow(explorer -> explorer.expandAll(Explorer.UNLIMITED));
  }

  /** Selects the result of one of the selected node's steps, adding it to the graph if need be. */
  void takeStep(int index) {
    Details known = details.get();
    Grown current = grown.get();
    if (known == null || current == null || index >= known.steps().size()) {
      return;
    }
    if (known.targets().get(index) >= 0) {
      selection.set(Selection.of(known.targets().get(index), true));
    } else {
      follow(List.of(current.graph().term(known.node()), known.steps().get(index).step().result()));
    }
  }

  /** Selects the end of a path of terms, adding the path to the graph if need be. */
  void follow(List<Object> route) {
    grow(explorer -> Exploration.follow(explorer, route));
  }

  /** The terms of a shortest path to the selection; empty without one. */
  List<Object> route() {
    Grown current = grown.get();
    if (current == null || selection.get().isEmpty()) {
      return List.of();
    }
    Graph graph = current.graph();
    int[] edges = graph.paths().to(selection.get().node());
    var terms = new ArrayList<Object>();
    Arrays.stream(edges).forEach(edge -> terms.add(graph.term(graph.source(edge))));
    terms.add(graph.term(selection.get().node()));
    return terms;
  }

  /** Has the explorer do something. If the outcome names a node, that is selected. */
  void grow(Function<Explorer, Outcome> command) {
    Exploration current = exploration;
    if (current == null) {
      return;
    }
    Worker engine = current.start().loaded().engine();
    Consumer<Graph> progress = graph -> engine.post(() -> progressed(current, graph));
    jobs.removeIf(Worker.Job::isFinished);
    jobs.add(engine.submit(() -> current.grow(command, progress), this::arrived, this::failed));
  }

  private void progressed(Exploration from, Graph graph) {
    if (from == exploration) {
      Grown before = grown.get();
      show(Grown.underWay(from.start(), graph, before));
    }
  }

  /** What was selected in the graph of an earlier start means nothing in this one. */
  private void show(Grown next) {
    Grown before = grown.get();
    if (before != null && before.start() != next.start()) {
      selection.set(Selection.NONE);
    }
    grown.set(next);
  }

  private void arrived(Grown result) {
    show(result);
    Outcome outcome = Objects.requireNonNull(result.outcome());
    if (outcome.error() != null) {
      session.report(outcome.error());
    } else if (outcome.reason() == Outcome.Reason.MEMORY) {
      session.report(
          new Diagnostic(
              Diagnostic.Severity.ERROR,
              null,
              "Exploring stopped because memory is nearly full; the graph so far is kept",
              "give Java more with CONTRACTUM_JAVA_OPTS=-Xmx12g"));
    }
    boolean sought = outcome.reason() == Outcome.Reason.FOUND || outcome.error() != null;
    if (outcome.node() >= 0) {
      selection.set(Selection.of(outcome.node(), sought));
    } else {
      inspect();
    }
  }

  private void failed(Diagnostic failure) {
    session.report(failure);
    Grown shown = grown.get();
    if (shown != null && exploration != null && shown.start() != exploration.start()) {
      grown.set(null);
    }
  }

  private void inspect() {
    Exploration current = exploration;
    Selection selected = selection.get();
    Grown shown = grown.get();
    Details known = details.get();
    inspecting.cancel();
    if (known != null && known.node() != selected.node()) {
      details.set(null);
    }
    if (current == null
        || shown == null
        || shown.start() != current.start()
        || selected.isEmpty()
        || shown.graph().kind(selected.node()) == NodeKind.FAILED) {
      return;
    }
    inspecting.submit(
        current.start().loaded().engine(),
        () -> current.details(selected.node()),
        found -> {
          chosenStep.set(
              selected.target() < 0 ? 0 : Math.max(0, found.targets().indexOf(selected.target())));
          details.set(found);
        },
        session::report);
  }

  /** The step of the selected node that is being looked at, if its steps are known. */
  Optional<Option> step() {
    Details known = details.get();
    return known == null || chosenStep.get() >= known.steps().size()
        ? Optional.empty()
        : Optional.of(known.steps().get(chosenStep.get()));
  }

  Query query() {
    return query;
  }

  ObservableValue<@Nullable Grown> grown() {
    return grown;
  }

  ObjectProperty<Selection> selection() {
    return selection;
  }

  ObservableValue<@Nullable Details> details() {
    return details;
  }

  IntegerProperty chosenStep() {
    return chosenStep;
  }
}
