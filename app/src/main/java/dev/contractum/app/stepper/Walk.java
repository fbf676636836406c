package dev.contractum.app.stepper;

import dev.contractum.app.session.Option;
import dev.contractum.app.session.Start;
import dev.contractum.model.api.Language;
import dev.contractum.model.api.Step;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.graph.FreshNames;
import dev.contractum.model.graph.NodeKind;
import dev.contractum.model.graph.StepOrder;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A path through a relation, and a position on it. Going back keeps the path ahead until another
 * choice is made. It runs the model's code, so it belongs to the engine's thread.
 */
final class Walk {
  /** The most steps that one command takes. */
  static final int LONGEST_RUN = 100_000;

  /** A longer run leaves fresh names marked, as tidying costs more than stepping. */
  private static final int TIDIED_STEPS = 500;

  private final Start start;
  private final Language language;
  private final StepOrder order;
  private final List<Visit> trail = new ArrayList<>();
  private final List<Object> keys = new ArrayList<>();
  private final Map<Object, Integer> firstVisits = new HashMap<>();
  private int position;
  private int reported;
  private int stepsOfCommand;
  private @Nullable List<Step> steps;

  Walk(Start start) {
    this.start = start;
    language = start.relation().language();
    order = new StepOrder(start.relation());
  }

  /** Does something to the walk and reports. An error or Stop ends it early, and loses nothing. */
  Place perform(Consumer<Walk> command) {
    if (trail.isEmpty()) {
      append(start.terms().get(0), null, 0);
    }
    stepsOfCommand = 0;
    try {
      return EngineThreads.guarded(
          () -> {
            command.accept(this);
            return place();
          });
    } catch (ModelError e) {
      return report(List.of(), NodeKind.FAILED, e.diagnostic(), null);
    } catch (Stopped e) {
      // Between two steps the place can still be shown; within an endless one it cannot.
      Thread.interrupted();
      return steps == null ? report(List.of(), NodeKind.UNEXPANDED, null, null) : place();
    }
  }

  private Place place() {
    List<Option> choices = steps().stream().map(step -> Option.of(term(), step, language)).toList();
    return report(
        choices,
        choices.isEmpty() ? classify() : NodeKind.REDUCIBLE,
        null,
        start.options().text(term()));
  }

  private NodeKind classify() {
    Explorer explorer = start.explorer();
    int node = explorer.addRoot(term());
    explorer.expand(node);
    NodeKind kind = explorer.snapshot().kind(node);
    return kind.isNormalForm() ? kind : NodeKind.NORMAL_FORM;
  }

  private Place report(
      List<Option> choices, NodeKind kind, @Nullable Diagnostic failure, @Nullable String printed) {
    int kept = reported;
    reported = trail.size();
    List<Visit> added = List.copyOf(trail.subList(kept, trail.size()));
    return new Place(
        kept, added, position, trail.get(position), choices, usual(), kind, failure, printed);
  }

  private Object term() {
    return trail.get(position).term();
  }

  private List<Step> steps() {
    if (steps == null) {
      steps = order.sort(start.options().steps(start.relation(), term()));
    }
    return steps;
  }

  private int usual() {
    return position + 1 < trail.size() ? trail.get(position + 1).choice() : 0;
  }

  void goTo(int wanted) {
    position = Math.max(0, Math.min(wanted, trail.size() - 1));
    steps = null;
  }

  void back() {
    goTo(position - 1);
  }

  void forward() {
    take(usual());
  }

  /** Takes one of the steps from here; a choice that does not exist is passed over. */
  void take(int choice) {
    if (choice >= steps().size()) {
      return;
    }
    if (position + 1 == trail.size() || choice != usual()) {
      Step step = steps().get(choice);
      boolean tidy = stepsOfCommand < TIDIED_STEPS;
      Object result = tidy ? FreshNames.plain(step.result(), language) : step.result();
      truncate(position + 1);
      append(result, step, choice);
    }
    stepsOfCommand++;
    goTo(position + 1);
  }

  void runToChoice() {
    runUntil(next -> next.size() > 1);
  }

  void runToRule(String name) {
    runUntil(next -> next.stream().anyMatch(step -> step.rule().name().equals(name)));
  }

  void runToEnd() {
    runUntil(next -> false);
  }

  /** Takes at least one step, and stops also at a normal form and on closing a cycle. */
  private void runUntil(Predicate<List<Step>> arrived) {
    while (!steps().isEmpty() && stepsOfCommand < LONGEST_RUN) {
      Stopped.check();
      int before = position;
      forward();
      if (position == before || trail.get(position).repeats() >= 0 || arrived.test(steps())) {
        return;
      }
    }
  }

  /** Makes the same choices as an earlier walk, as far as they exist. */
  void replay(List<Integer> choices, int finalPosition) {
    for (int i = 0; i < choices.size() && choices.get(i) < steps().size(); i++) {
      Stopped.check();
      take(choices.get(i));
    }
    goTo(finalPosition);
  }

  /** Walks through these terms, unless it stands at the last of them already. */
  void follow(List<Object> terms) {
    if (keys.get(position).equals(language.key(terms.get(terms.size() - 1)))) {
      return;
    }
    goTo(0);
    if (!keys.get(0).equals(language.key(terms.get(0)))) {
      truncate(0);
      append(terms.get(0), null, 0);
    }
    for (Object next : terms.subList(1, terms.size())) {
      Stopped.check();
      int choice =
          steps().stream().map(s -> language.key(s.result())).toList().indexOf(language.key(next));
      if (choice < 0) {
        return;
      }
      take(choice);
    }
  }

  private void append(Object term, @Nullable Step via, int choice) {
    Object key = language.key(term);
    Integer first = firstVisits.putIfAbsent(key, trail.size());
    trail.add(new Visit(term, via, choice, first == null ? -1 : first));
    keys.add(key);
  }

  private void truncate(int size) {
    for (int last = trail.size() - 1; last >= size; last--) {
      trail.remove(last);
      firstVisits.remove(keys.remove(last), last);
    }
    reported = Math.min(reported, size);
  }
}
