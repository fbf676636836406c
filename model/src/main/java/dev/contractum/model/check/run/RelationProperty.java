package dev.contractum.model.check.run;

import dev.contractum.model.check.generate.Domain;
import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.run.Runs.State;
import dev.contractum.model.relation.Reducer;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A built-in property of one relation.
 *
 * @param values for {@code progress}; {@code other} is for {@code agrees}
 */
record RelationProperty(
    BuiltIn property,
    Question question,
    Reducer relation,
    Sort sort,
    Domain domain,
    Predicate<Object> values,
    Reducer other) {
  private static final int RESULTS_SHOWN = 5;

  Verdict test(Object term) {
    Runs runs = new Runs(relation, term, question.limit());
    try {
      return switch (property) {
        case DETERMINISTIC, PROGRESS, PRESERVES_DOMAIN -> ofEachState(runs, term);
        case CONFLUENT -> confluence(runs.expandAll());
        case TERMINATES -> termination(runs.expandAll());
        case AGREES ->
            agreement(runs.expandAll(), new Runs(other, term, question.limit()).expandAll());
      };
    } catch (ModelError e) {
      List<String> lines = Runs.wayTo(runs.latest());
      lines.add((lines.isEmpty() ? "Taking a step" : "Taking the next step") + " raises an error.");
      return new Verdict(Verdict.Kind.RAISES, lines, runs.latest().term, e.diagnostic());
    }
  }

  private Verdict ofEachState(Runs runs, Object start) {
    for (State state = runs.expand(); state != null; state = runs.expand()) {
      List<String> fault = faultOf(state, start);
      if (!fault.isEmpty()) {
        List<String> lines = Runs.wayTo(state);
        lines.add((lines.isEmpty() ? "The term " : "That state ") + fault.get(0));
        lines.addAll(fault.subList(1, fault.size()));
        return Verdict.fails(lines, state.term);
      }
    }
    return runs.tookStep() ? Verdict.HOLDS : Verdict.VACUOUS;
  }

  private List<String> faultOf(State state, Object start) {
    List<String> lines = new ArrayList<>();
    if (property == BuiltIn.PROGRESS) {
      if (state.next.isEmpty() && !values.test(state.term) && !isAnswer(state.term, start)) {
        lines.add("is stuck: it is not a value, and no rule applies.");
      }
    } else if (property == BuiltIn.DETERMINISTIC) {
      for (int i = 0;
          state.next.size() > 1 && i < Math.min(RESULTS_SHOWN, state.next.size());
          i++) {
        lines.add(Runs.step(state.rules.get(i), state.next.get(i)));
      }
      if (!lines.isEmpty()) {
        lines.add(0, "has " + state.next.size() + " next states:");
      }
    } else if (domain.sorts().isEmpty()) {
      // A relation with a domain raises an error of its own.
      for (int i = 0; i < state.next.size() && lines.isEmpty(); i++) {
        if (!sort.contains(state.next.get(i).term)) {
          lines.add("steps out of the pattern " + question.pattern());
          lines.add(Runs.step(state.rules.get(i), state.next.get(i)));
        }
      }
    }
    return lines;
  }

  /** A run that has left its start's non-terminals, as for {@code (error "…")}, is over. */
  private boolean isAnswer(Object end, Object start) {
    List<Sort> homes =
        sort.sorts().nonTerminals().stream().filter(each -> each.surelyContains(start)).toList();
    return !homes.isEmpty()
        && !sort.contains(end)
        && homes.stream().noneMatch(home -> home.surelyContains(end));
  }

  private static Verdict confluence(Runs runs) {
    List<State> apart = runs.normalForms();
    if (apart.size() < 2 && runs.isComplete()) {
      apart = runs.unjoinable();
    }
    if (apart.size() < 2) {
      return passed(runs);
    }
    List<String> lines = new ArrayList<>(List.of("Two runs never meet again."));
    lines.addAll(Runs.wayTo(apart.get(0)));
    lines.addAll(Runs.wayTo(apart.get(1)));
    return Verdict.fails(lines, null);
  }

  private static Verdict termination(Runs runs) {
    List<State> cycle = runs.cycle();
    if (cycle.isEmpty()) {
      return passed(runs);
    }
    List<String> lines = Runs.wayTo(cycle.get(0));
    String length = cycle.size() == 1 ? "1 step" : cycle.size() + " steps";
    lines.add(
        (lines.isEmpty() ? "The term" : "That state") + " lies on a cycle of " + length + ":");
    for (int i = 0; i < cycle.size(); i++) {
      State next = cycle.get((i + 1) % cycle.size());
      lines.add(Runs.step(cycle.get(i).rules.get(cycle.get(i).next.indexOf(next)), next));
    }
    return Verdict.fails(lines, cycle.get(0).term);
  }

  private Verdict agreement(Runs first, Runs second) {
    String one = String.valueOf(question.relation());
    String two = String.valueOf(question.other());
    List<String> lines = missing(first, one, second, two);
    lines.addAll(missing(second, two, first, one));
    if (!lines.isEmpty()) {
      return Verdict.fails(lines, null);
    }
    return passed(
        !first.isComplete() || (second.isComplete() && first.tookStep()) ? first : second);
  }

  /** A normal form is known to be missing only from a complete graph. */
  private List<String> missing(Runs has, String name, Runs lacks, String otherName) {
    List<String> lines = new ArrayList<>();
    Set<Object> known = new HashSet<>();
    for (State state : lacks.normalForms()) {
      known.add(relation.language().key(state.term));
    }
    for (State state : lacks.isComplete() ? has.normalForms() : List.<State>of()) {
      if (!known.contains(relation.language().key(state.term)) && lines.size() < RESULTS_SHOWN) {
        lines.add(
            name + " ends in " + Runs.written(state.term) + ", and " + otherName + " does not.");
      }
    }
    return lines;
  }

  private static Verdict passed(Runs runs) {
    if (!runs.isComplete()) {
      return Verdict.undecided(runs.whyIncomplete());
    }
    return runs.tookStep() ? Verdict.HOLDS : Verdict.VACUOUS;
  }
}
