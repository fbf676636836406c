package dev.contractum.model.check.run;

import dev.contractum.model.check.generate.Terms;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.relation.Reducer;
import dev.contractum.model.relation.Reduct;
import dev.contractum.model.source.Stopped;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The states that one term leads to, nearest first, up to a limit. */
final class Runs {
  private static final int LARGEST_STATE = 5_000;
  private static final int STEPS_SHOWN = 12;
  private static final int LONGEST_LINE = 400;

  /** A term, with the step by which it was first reached. */
  static final class State {
    final Object term;
    final @Nullable State parent;
    final String via;

    /** Distinct up to α; each has the first of its rules in {@link #rules}. */
    final List<State> next = new ArrayList<>(1);

    final List<String> rules = new ArrayList<>(1);
    final List<State> previous = new ArrayList<>(1);

    State(Object term, @Nullable State parent, String via) {
      this.term = term;
      this.parent = parent;
      this.via = via;
    }
  }

  private final Reducer relation;
  private final int limit;
  private final Map<Object, State> byKey = new HashMap<>();
  private final List<State> states = new ArrayList<>();
  private int expanded;
  private boolean outgrown;

  Runs(Reducer relation, Object start, int limit) {
    this.relation = relation;
    this.limit = limit;
    states.add(new State(start, null, ""));
  }

  /** Takes the steps of one more state; null if none is left, or at a limit. */
  @Nullable State expand() {
    if (expanded == states.size() || expanded == limit || outgrown) {
      return null;
    }
    State state = states.get(expanded++);
    for (Reduct reduct : relation.reduce(state.term)) {
      if (Terms.size(reduct.term(), LARGEST_STATE) > LARGEST_STATE) {
        outgrown = true;
        expanded--;
        return null;
      }
      if (byKey.isEmpty()) {
        byKey.put(key(state), state);
      }
      String rule = reduct.name().isEmpty() ? "a rule" : "\"" + reduct.name() + "\"";
      State fresh = new State(reduct.term(), state, rule);
      State target = Objects.requireNonNullElse(byKey.putIfAbsent(key(fresh), fresh), fresh);
      if (target == fresh) {
        states.add(fresh);
      }
      if (!state.next.contains(target)) {
        state.next.add(target);
        state.rules.add(rule);
        target.previous.add(state);
      }
    }
    return state;
  }

  Runs expandAll() {
    while (expand() != null) {
      Stopped.check();
    }
    return this;
  }

  Object key(State state) {
    return relation.language().key(state.term);
  }

  /** The state whose steps were last asked for. */
  State latest() {
    return states.get(Math.max(0, expanded - 1));
  }

  boolean isComplete() {
    return expanded == states.size();
  }

  boolean tookStep() {
    return outgrown || !states.get(0).next.isEmpty();
  }

  String whyIncomplete() {
    return outgrown
        ? "it grows beyond " + LARGEST_STATE + " nodes"
        : "it has more than " + limit + " states";
  }

  List<State> normalForms() {
    return states.subList(0, expanded).stream().filter(state -> state.next.isEmpty()).toList();
  }

  /** The states of a cycle, in order; empty if there is none. */
  List<State> cycle() {
    // What is left after taking away dead ends, again and again, can step for ever.
    IdentityHashMap<State, Integer> ways = new IdentityHashMap<>();
    Deque<State> dead = new ArrayDeque<>();
    for (State state : states) {
      ways.put(state, state.next.size());
      if (state.next.isEmpty()) {
        dead.add(state);
      }
    }
    while (!dead.isEmpty()) {
      for (State before : dead.remove().previous) {
        if (ways.merge(before, -1, Integer::sum) == 0) {
          dead.add(before);
        }
      }
    }
    List<State> walk = new ArrayList<>();
    State at = states.get(0);
    while (!walk.contains(at)) {
      walk.add(at);
      at = at.next.stream().filter(next -> ways.getOrDefault(next, 0) > 0).findFirst().orElse(null);
      if (at == null) {
        return List.of();
      }
    }
    return walk.subList(walk.indexOf(at), walk.size());
  }

  /** For a complete graph: two states that have no later state in common, or none. */
  List<State> unjoinable() {
    // The last state from which a backward search starts lies in a part that cannot be left.
    Set<State> seen = new HashSet<>();
    State last = states.get(0);
    for (State state : states) {
      last = seen.contains(state) ? last : state;
      addAncestors(state, seen);
    }
    seen.clear();
    addAncestors(last, seen);
    for (State state : states) {
      if (!seen.contains(state)) {
        return List.of(last, state);
      }
    }
    return List.of();
  }

  private static void addAncestors(State state, Set<State> seen) {
    if (seen.add(state)) {
      for (State before : state.previous) {
        addAncestors(before, seen);
      }
    }
  }

  /** Lines that tell how a state is reached; none for the first. */
  static List<String> wayTo(State state) {
    List<String> lines = new ArrayList<>();
    for (State at = state; at.parent != null; at = at.parent) {
      lines.add(0, step(at.via, at));
    }
    if (lines.size() > STEPS_SHOWN) {
      int hidden = lines.size() - STEPS_SHOWN + 1;
      lines.subList(STEPS_SHOWN / 2, STEPS_SHOWN / 2 + hidden).clear();
      lines.add(STEPS_SHOWN / 2, "  and " + hidden + " steps later");
    }
    if (!lines.isEmpty()) {
      lines.add(0, "The term steps");
    }
    return lines;
  }

  static String step(String rule, State target) {
    return "  by " + rule + " to " + written(target.term);
  }

  /** A term as a line of an explanation has it. */
  static String written(Object term) {
    return Printer.show(term, Printer.Mode.WRITE, LONGEST_LINE);
  }
}
