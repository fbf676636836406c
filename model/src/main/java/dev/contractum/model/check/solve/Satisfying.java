package dev.contractum.model.check.solve;

import dev.contractum.model.check.generate.Grammars;
import dev.contractum.model.check.generate.Site;
import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.pattern.TermFunction;
import dev.contractum.model.relation.Answer;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.ReductionRule;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The terms that match a pattern and make a judgment hold, such as {@code (⊢ () e τ)}, or that are
 * a metafunction's call and its result, such as {@code ((f 1) = 2)}.
 */
public final class Satisfying {
  private static final int RESTARTS = 30;
  private static final int LARGEST = 500;
  private static final int GUESSES = 4;
  private static final int LEAST_EFFORT = 60;
  private static final int GROWTH_EFFORT = 4;

  private final Object definition;
  private final Sort sort;
  private final Solver solver;
  private final ReductionRule.Layer scope;

  /** Null if rules with many premises are to be favoured in every other term. */
  private @Nullable Boolean favoursGrowth;

  /** The sort's pattern has the shape of the terms, the definition's name included. */
  public Satisfying(Object definition, Sort sort, Grammars grammars) {
    this.definition = definition;
    this.sort = sort;
    solver = new Solver(sort.sorts(), grammars);
    Clause query = Clause.query(sort.pattern(), List.of(), new Template.Quote(true));
    scope = new ReductionRule.Layer(query, sort.links().toArray(), sort.sorts().language());
  }

  public Sort sort() {
    return sort;
  }

  /** What {@code depth-dependent-order?} says; null for {@code 'random}. */
  public void setFavoursGrowth(@Nullable Boolean favours) {
    favoursGrowth = favours;
  }

  /** A term whose derivation is about {@code size} deep; null if none was found. */
  public @Nullable Object term(SplittableRandom random, int size, long attempt) {
    return search(random, Math.min(size, LARGEST), attempt, RESTARTS, Unknown::new);
  }

  /** As {@link #term}, for a caller who has other sources. */
  public @Nullable Object briefly(SplittableRandom random, int size, long attempt) {
    return search(random, size, attempt, 2, Unknown::new);
  }

  /** A term that is the given one but for a place in it, or null; it tries only briefly. */
  public @Nullable Object refill(Site place, SplittableRandom random, int size, long attempt) {
    return search(random, size, attempt, 2, () -> withOpenOutputs(place.with(new Unknown())));
  }

  private Object withOpenOutputs(Object conclusion) {
    List<Object> parts = Lists.toJava(conclusion);
    String mode = mode();
    for (int i = 0; i < mode.length(); i++) {
      parts.set(i + 1, mode.charAt(i) == 'I' ? parts.get(i + 1) : new Unknown());
    }
    return Lists.from(parts);
  }

  private @Nullable Object search(
      SplittableRandom random, int size, long attempt, int restarts, Supplier<Object> start) {
    for (int tried = 0; tried < restarts; tried++) {
      solver.guesser.restart(random, attempt, tried < RESTARTS / 3);
      solver.favoursGrowth = favoursGrowth != null ? favoursGrowth : random.nextBoolean();
      solver.effort = (LEAST_EFFORT + 4 * GROWTH_EFFORT * size * size) * (1 + tried / 3);
      solver.lowEffort = solver.effort - GROWTH_EFFORT * (1 + size * size) * (1 + tried / 2);
      solver.overdraft = 12 + 4 * tried;
      // A search that ran out of effort twice or more may have been aiming too high.
      int room = tried < 2 ? size : random.nextInt(size + 1 + tried / 10);
      try {
        Object found = once(start.get(), room);
        if (found != null) {
          return found;
        }
      } catch (ModelError undefinedHere) {
        // An escape has refused a guess; the next guess may suit it.
      } finally {
        solver.guesser.unifier.undo(0);
      }
    }
    return null;
  }

  private @Nullable Object once(Object term, int room) {
    if (solver.matching.match(sort.pattern(), term, Names.NONE, scope) == null) {
      return null;
    }
    Object shape = Unifier.follow(term);
    if (!solver.solve(definition, arguments(shape), result(shape), room, () -> true)) {
      return null;
    }
    int mark = solver.guesser.unifier.mark();
    for (int i = 0; i < GUESSES; i++) {
      Object decided = solver.guesser.finish(term);
      Object confirmed = decided == null ? null : confirm(decided);
      if (confirmed != null) {
        return confirmed;
      }
      solver.guesser.unifier.undo(mark);
    }
    return null;
  }

  /** The term itself if it is one of these, or else one with its inputs; null if there is none. */
  public @Nullable Object confirm(Object term) {
    if (!sort.contains(term)) {
      return null;
    }
    Object confirmed = null;
    for (Object candidate : withInputsOf(term)) {
      if (candidate.equals(term)) {
        return term;
      }
      confirmed = confirmed == null && sort.contains(candidate) ? candidate : confirmed;
    }
    return confirmed;
  }

  private List<Object> withInputsOf(Object term) {
    try {
      if (definition instanceof Judgment judgment) {
        // A model may have imported the judgment under another name.
        Object name = ((Pair) term).car;
        List<Object> conclusions = new ArrayList<>();
        for (Answer answer : judgment.answers(arguments(term), false)) {
          conclusions.add(new Pair(name, ((Pair) answer.conclusion()).cdr));
        }
        return conclusions;
      }
      List<Object> parts = Lists.toJava(term);
      parts.set(2, ((TermFunction) definition).apply(arguments(term)));
      return List.of(Lists.from(parts));
    } catch (ModelError undefinedHere) {
      return List.of();
    }
  }

  private String mode() {
    return Objects.requireNonNull(((Judgment) definition).mode());
  }

  private Object arguments(Object term) {
    return definition instanceof Judgment
        ? positions(term, 'I')
        : ((Pair) Unifier.follow(((Pair) term).car)).cdr;
  }

  private Object result(Object term) {
    return definition instanceof Judgment ? positions(term, 'O') : Lists.toJava(term).get(2);
  }

  private Object positions(Object conclusion, char letter) {
    List<Object> all = Lists.toJava(((Pair) conclusion).cdr);
    List<Object> chosen = new ArrayList<>();
    String mode = mode();
    for (int i = 0; i < all.size(); i++) {
      // A relation without a contract takes any number of terms, which are all inputs.
      if ((i < mode.length() ? mode.charAt(i) : 'I') == letter) {
        chosen.add(all.get(i));
      }
    }
    return Lists.from(chosen);
  }
}
