package dev.contractum.model.check.solve;

import dev.contractum.model.check.generate.Grammars;
import dev.contractum.model.check.generate.Sorts;
import dev.contractum.model.check.solve.Building.Call;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.pattern.TermFunction;
import dev.contractum.model.relation.Answer;
import dev.contractum.model.relation.Insides;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.Metafunction;
import dev.contractum.model.relation.Premise;
import dev.contractum.model.relation.ReductionRule;
import dev.contractum.model.relation.ReductionRule.Layer;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Runs judgments and metafunctions on terms with unknowns, as Prolog would, choosing rules at
 * random. It passes over what it cannot solve for, such as the clauses before the chosen one, so
 * the engine must confirm each solution.
 */
final class Solver {
  private static final int SPLITS_TRIED = 3;
  private static final int GUESSES_TRIED = 5;
  private static final int PICKY_ODDS = 3;

  private record Rules(List<Rule> all, List<Outline> domains) {}

  final Guesser guesser;
  final Matching matching;
  private final Unifier unifier;
  private final Building building;
  private final Grammars grammars;
  private final IdentityHashMap<Object, Rules> rules = new IdentityHashMap<>();

  /** How many more clauses may be tried. */
  int effort;

  /** With less effort left than this, the derivation is brought to an end. */
  int lowEffort;

  /** How far below its room a derivation may go before it is taken to be endless. */
  int overdraft;

  /** Whether rules with many premises come first while there is room for them. */
  boolean favoursGrowth;

  Solver(Sorts sorts, Grammars grammars) {
    this.grammars = grammars;
    guesser = new Guesser(sorts);
    unifier = guesser.unifier;
    matching = new Matching(guesser, grammars);
    building = new Building(guesser);
  }

  /**
   * Finds a way in which the definition gives the result, a list for a judgment, and {@code next}
   * succeeds. While {@code room} is positive, any rule may come first.
   */
  boolean solve(
      Object definition, Object arguments, Object result, int room, BooleanSupplier next) {
    Object known = Unifier.complete(arguments);
    if (known != null) {
      return compute(definition, known, result, next);
    }
    if (room < -overdraft) {
      return false;
    }
    Rules own = rulesOf(definition);
    for (Outline domain : own.domains) {
      if (!unifier.constrain(arguments, domain)) {
        return false;
      }
    }
    List<Rule> suitable = new ArrayList<>();
    for (Rule rule : own.all) {
      if (!rule.left().isList() || !(arguments instanceof Pair) || rule.left().suits(arguments)) {
        suitable.add(rule);
      }
    }
    int[] ranks = ranks(suitable, room);
    for (int number = takeLeast(ranks); number >= 0; number = takeLeast(ranks)) {
      for (int tried = 0; tried < SPLITS_TRIED; tried++) {
        if (effort-- <= 0) {
          return false;
        }
        int mark = unifier.mark();
        long choices = matching.choices;
        if (tryClause(suitable.get(number).clause(), arguments, result, room, next)) {
          return true;
        }
        unifier.undo(mark);
        if (matching.choices == choices) {
          break;
        }
      }
    }
    return false;
  }

  private boolean compute(
      Object definition, Object arguments, Object result, BooleanSupplier next) {
    effort -= definition instanceof Judgment ? 1 : 0;
    List<Object> results = new ArrayList<>();
    try {
      if (definition instanceof Judgment judgment) {
        for (Answer answer : judgment.answers(arguments, false)) {
          results.add(guesser.random.nextInt(results.size() + 1), answer.outputs());
        }
      } else {
        results.add(((TermFunction) definition).apply(arguments));
      }
    } catch (ModelError undefinedHere) {
      return false;
    }
    for (Object each : results) {
      int mark = unifier.mark();
      if (unifier.unify(result, each) && next.getAsBoolean()) {
        return true;
      }
      unifier.undo(mark);
    }
    return false;
  }

  private Rules rulesOf(Object definition) {
    Rules own = rules.get(definition);
    if (own == null) {
      own = new Rules(new ArrayList<>(), new ArrayList<>());
      for (Layer in : Insides.clauses(definition)) {
        own.all.add(Rule.of(in, definition, grammars));
      }
      for (ReductionRule.Domain domain : Insides.domains(definition)) {
        own.domains.add(new Outline(domain.before(), grammars.of(domain.language())));
      }
      rules.put(definition, own);
    }
    return own;
  }

  /** The rules are tried from the lowest rank up. */
  private int[] ranks(List<Rule> suitable, int room) {
    boolean mustEnd = room <= 0 || effort < lowEffort;
    int[] ranks = new int[suitable.size()];
    for (int i = 0; i < ranks.length; i++) {
      int chance = guesser.random.nextInt(1 << 10) / (suitable.get(i).isPicky() ? PICKY_ODDS : 1);
      int burden = suitable.get(i).burden();
      ranks[i] =
          mustEnd
              ? (burden << 10) + chance
              : favoursGrowth ? chance / (burden == 0 ? 1 : Math.max(3, room)) : chance;
    }
    return ranks;
  }

  /** The index of the lowest rank, which is then struck out; -1 if none is left. */
  private static int takeLeast(int[] ranks) {
    int least = -1;
    for (int i = 0; i < ranks.length; i++) {
      least = ranks[i] >= 0 && (least < 0 || ranks[i] < ranks[least]) ? i : least;
    }
    if (least >= 0) {
      ranks[least] = -1;
    }
    return least;
  }

  /** The right side is equated with the result first if it can be, so that it steers the rest. */
  private boolean tryClause(
      Layer in, Object arguments, Object result, int room, BooleanSupplier next) {
    Stopped.check();
    Template right = in.clause().right();
    Names names = matching.match(in.clause().left(), arguments, Names.NONE, in);
    if (names == null) {
      return false;
    }
    Names early = building.anticipate(right, names);
    List<Call> calls = new ArrayList<>();
    if (early != null && !equate(right, early, in, calls, result)) {
      return false;
    }
    return premises(
        in,
        0,
        early != null ? early : names,
        room - 1,
        all -> {
          List<Call> left = new ArrayList<>(calls);
          return (early != null || equate(right, all, in, left, result))
              && calls(left, 0, room - 1, next);
        });
  }

  private boolean equate(Template template, Names names, Layer in, List<Call> calls, Object term) {
    Object built = building.build(template, names, in, calls);
    return built != null && unifier.unify(built, term);
  }

  private boolean calls(List<Call> calls, int from, int room, BooleanSupplier next) {
    if (from == calls.size()) {
      return next.getAsBoolean();
    }
    Call call = calls.get(from);
    BooleanSupplier rest = () -> calls(calls, from + 1, room, next);
    if (call.function() instanceof Metafunction) {
      // Most metafunctions walk a term that is already there, so they get room of their own.
      return solve(call.function(), call.arguments(), call.result(), room + lookahead(), rest);
    }
    if (call.function() instanceof Judgment && Unifier.follow(call.result()).equals(true)) {
      return solve(call.function(), call.arguments(), Constant.EMPTY, room, rest);
    }
    Object arguments = guesser.decide(call.arguments());
    return arguments != null
        && unifier.unify(call.result(), ((TermFunction) call.function()).apply(arguments))
        && rest.getAsBoolean();
  }

  private int lookahead() {
    return guesser.random.nextInt(3) == 0 ? 0 : 1;
  }

  private boolean premises(Layer in, int from, Names names, int room, Predicate<Names> next) {
    if (from == in.clause().premises().size()) {
      return next.test(names);
    }
    Premise premise = in.clause().premises().get(from);
    Predicate<Names> rest = more -> premises(in, from + 1, more, room, next);
    List<Call> calls = new ArrayList<>();
    if (premise instanceof Premise.Where where) {
      return where(where, in, names, room, rest);
    }
    if (premise instanceof Premise.Condition condition) {
      Object term = building.build(condition.term(), names, in, calls);
      boolean isJudgment =
          !calls.isEmpty() && calls.get(calls.size() - 1).function() instanceof Judgment;
      return term != null
          && (!isJudgment || !(term instanceof Unknown) || unifier.unify(term, true))
          && calls(calls, 0, room, () -> !Unifier.follow(term).equals(false) && rest.test(names));
    }
    if (!(premise instanceof Premise.Holds holds)) {
      return false;
    }
    Object inputs = building.build(holds.inputs(), names, in, calls);
    if (inputs == null) {
      return false;
    }
    List<Object> rows = holds.repeated() ? Lists.toJava(inputs) : List.of(inputs);
    List<Object> outputs = new ArrayList<>();
    while (outputs.size() < rows.size()) {
      outputs.add(new Unknown());
    }
    Object judgment = Building.function(in, holds.link());
    return matchAround(
        holds.outputs(),
        holds.repeated() ? Lists.from(outputs) : outputs.get(0),
        names,
        in,
        then -> calls(calls, 0, room, () -> each(judgment, rows, outputs, room, then)),
        rest);
  }

  /**
   * A guess that the pattern refuses is made again, which is cheaper than choosing a rule again.
   */
  private boolean where(
      Premise.Where where, Layer in, Names names, int room, Predicate<Names> next) {
    boolean[] passed = {false};
    Predicate<Names> onward =
        more -> {
          passed[0] = true;
          return next.test(more);
        };
    for (int tried = 0; tried < GUESSES_TRIED; tried++) {
      int mark = unifier.mark();
      long guesses = guesser.guesses;
      int before = effort;
      List<Call> calls = new ArrayList<>();
      Object term = building.build(where.term(), names, in, calls);
      if (term != null
          && matchAround(
              where.pattern(), term, names, in, then -> calls(calls, 0, room, then), onward)) {
        return true;
      }
      unifier.undo(mark);
      if (passed[0] || guesser.guesses == guesses || effort <= 0) {
        break;
      }
      effort = Math.max(effort, before - 1);
    }
    return false;
  }

  /** Matches before the work that decides the term, to steer it, unless that takes a guess. */
  private boolean matchAround(
      Pattern pattern,
      Object term,
      Names names,
      Layer in,
      Predicate<BooleanSupplier> work,
      Predicate<Names> next) {
    int mark = unifier.mark();
    long choices = matching.choices;
    Names early = matching.match(pattern, term, names, in);
    if (matching.choices == choices) {
      return early != null && work.test(() -> next.test(early));
    }
    unifier.undo(mark);
    return work.test(
        () -> {
          Names late = matching.match(pattern, term, names, in);
          return late != null && next.test(late);
        });
  }

  private boolean each(
      Object judgment, List<Object> inputs, List<Object> outputs, int room, BooleanSupplier next) {
    int count = inputs.size();
    return count == 0
        ? next.getAsBoolean()
        : solve(
            judgment,
            inputs.get(0),
            outputs.get(0),
            room,
            () -> each(judgment, inputs.subList(1, count), outputs.subList(1, count), room, next));
  }
}
