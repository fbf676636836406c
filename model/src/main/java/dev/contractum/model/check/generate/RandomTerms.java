package dev.contractum.model.check.generate;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Random terms for one attempt, after section 4 of Klein's thesis. The later the attempt, the
 * longer the lists, the larger the numbers and the wider the alphabet.
 */
public final class RandomTerms {
  public static final int DEFAULT_RETRIES = 100;

  private static final int PREFERENCES_FROM = 500;
  private static final int MOST_NODES = 20_000;

  /** However side conditions nest, one term takes at most so many times the retries. */
  private static final int NESTED_RETRIES = 50;

  /** Offers ready-made terms in the place of new ones. */
  public interface Donor {
    @Nullable Object offer(Sort sort);
  }

  private final SplittableRandom random;
  private final long attempt;
  private final int retries;
  private final @Nullable Map<Sort, Plan> preferred;
  private Atoms atoms;

  /** The variables that enclosing productions have chosen, and may well bind. */
  private final List<Object> scope = new ArrayList<>();

  private int nodesLeft = MOST_NODES;
  private long retriesLeft;
  private int fewNames;
  private boolean avoidsFreeNames;
  private int usualLength;
  private @Nullable Map<Plan, Boolean> shunned;
  private @Nullable Donor donor;

  /** For each sort, its latest term; null if terms are not repeated. */
  private @Nullable Map<Sort, Object> echoes;

  public RandomTerms(SplittableRandom random, long attempt, int retries) {
    this.random = random;
    this.attempt = attempt;
    this.retries = retries;
    atoms = new Atoms(random, attempt);
    preferred = attempt >= PREFERENCES_FROM && random.nextInt(4) == 0 ? new HashMap<>() : null;
  }

  /** Redex's size bound for an attempt: about its logarithm to the base 5. */
  public static int defaultSize(long attempt) {
    return (int) Math.round(Math.log((double) Math.max(1, attempt)) / Math.log(5));
  }

  /** After about so many productions, only the lowest are chosen. */
  public RandomTerms withNodes(int nodes) {
    nodesLeft = nodes;
    return this;
  }

  /** Draws variables from the first few names, so that they meet; 0 is for no such limit. */
  public RandomTerms withNames(int count) {
    fewNames = count;
    return this;
  }

  /** Uses a variable only where one may be bound, as far as the grammar allows. */
  public RandomTerms closed(List<Symbol> bound) {
    avoidsFreeNames = true;
    scope.addAll(bound);
    return this;
  }

  /**
   * Picks some habits, each of which makes likely what chance alone seldom does: repeating parts,
   * giving all lists one length so that arities agree, and doing without some productions.
   */
  public RandomTerms withHabits() {
    echoes = random.nextBoolean() ? new HashMap<>() : null;
    usualLength = random.nextBoolean() ? 0 : random.nextInt(4) == 0 ? 2 : 1;
    shunned = random.nextBoolean() ? new HashMap<>() : null;
    return this;
  }

  public RandomTerms withDonor(Donor source) {
    donor = source;
    return this;
  }

  /**
   * A term whose productions nest at most {@code size} deep, or as little deeper as it takes.
   *
   * @throws GenerationFailure if the retries run out
   */
  public Object term(Sort sort, int size) {
    retriesLeft = (long) retries * NESTED_RETRIES;
    boolean isWrapper = sort.plans.size() == 1 && !(sort.pattern instanceof Pattern.NonTerminal);
    return sort.sorts.finish(
        isWrapper ? follow(sort.plans.get(0), size, size) : generate(sort, size));
  }

  private Object generate(Sort sort, int size) {
    if (sort.plans.isEmpty()) {
      return sort.isVariable && fewNames > 0
          ? sort.variable(random.nextInt(fewNames))
          : atoms.random(sort);
    }
    int room = nodesLeft-- > 0 ? size : 0;
    if (sort.pattern == Pattern.Builtin.ANY && random.nextBoolean()) {
      List<Sort> others = sort.sorts.nonTerminals();
      if (!others.isEmpty()) {
        Object term = generate(pick(others), room - 1);
        return Terms.replaceAll(term, Constant.HOLE, Symbol.of("a"));
      }
    }
    Plan plan = choose(sort, room);
    if (plan.isReference() && !sort.isVariable && !scope.isEmpty() && random.nextInt(10) > 0) {
      Object name = pick(scope);
      if (plan.test == null && Objects.requireNonNull(plan.onlySort()).contains(name)) {
        return name;
      }
    }
    return follow(plan, plan.onlySort() != null ? room : room - 1, room);
  }

  private Plan choose(Sort sort, int size) {
    if (size > 0 && preferred != null && random.nextBoolean()) {
      preferred.putIfAbsent(sort, pick(sort.plans));
      Plan favourite = Objects.requireNonNull(preferred.get(sort));
      if (favourite.height() < Sort.NO_FINITE_TERM) {
        return favourite;
      }
    }
    List<Plan> plans = size > 0 ? sort.plans : sort.lowest;
    Plan plan = pick(plans);
    for (int i = 0; i < 6 && isShunned(plan); i++) {
      plan = pick(plans);
    }
    for (int i = 0; i < 4 && avoidsFreeNames && scope.isEmpty() && plan.isReference(); i++) {
      plan = pick(i < 2 ? plans : sort.plans);
    }
    return plan.height() < Sort.NO_FINITE_TERM ? plan : pick(sort.lowest);
  }

  private boolean isShunned(Plan plan) {
    return shunned != null
        && !plan.isReference()
        && shunned.computeIfAbsent(plan, unseen -> random.nextInt(5) < 2);
  }

  /** Its ellipses repeat only while {@code room} is positive. */
  private Object follow(Plan plan, int size, int room) {
    Sort test = plan.test;
    if (test == null) {
      return build(plan, size, room, List.of());
    }
    Atoms usual = atoms;
    int usualNames = fewNames;
    try {
      for (int tried = 0; tried < retries && retriesLeft-- > 0; tried++) {
        Stopped.check();
        // What cannot be found among small terms may be found among larger ones.
        int growth = tried * 4 / retries;
        Object term = build(plan, size + growth, room + growth, new ArrayList<>());
        if (test.contains(test.sorts.finish(term))) {
          return term;
        }
        atoms = new Atoms(random, attempt + (long) tried * tried);
        fewNames = fewNames == 0 ? 0 : fewNames + 1;
        nodesLeft = Math.max(nodesLeft, 4 + tried / 4);
      }
    } finally {
      atoms = usual;
      fewNames = usualNames;
    }
    throw new GenerationFailure(plan.pattern, retries);
  }

  private Object build(Plan plan, int size, int room, List<Pair> taken) {
    int outerNames = scope.size();
    try {
      return plan.shape.build(row(plan.root, size, room, taken, plan.onlySort() == null));
    } finally {
      scope.subList(outerNames, scope.size()).clear();
    }
  }

  /** What is taken is pairs of a {@code _!_} name and a term or a length. */
  private Object[] row(Plan.Group group, int size, int room, List<Pair> taken, boolean binds) {
    Object[] row = new Object[group.members.size()];
    for (int i = 0; i < row.length; i++) {
      if (group.members.get(i) instanceof Plan.Leaf leaf) {
        row[i] = leaf(leaf, size, taken);
        if (binds && leaf.sort.isVariable) {
          scope.add(row[i]);
        }
      } else {
        Plan.Group rows = (Plan.Group) group.members.get(i);
        Object[] all = new Object[length(rows, room, taken)];
        for (int j = 0; j < all.length; j++) {
          all[j] = row(rows, size, room, taken, true);
        }
        row[i] = Lists.of(all);
      }
    }
    return row;
  }

  private Object leaf(Plan.Leaf leaf, int size, List<Pair> taken) {
    Object offered = donor == null ? null : donor.offer(leaf.sort);
    if (offered == null && echoes != null && !leaf.sort.isVariable && random.nextInt(4) == 0) {
      offered = echoes.get(leaf.sort);
    }
    Object term = offered != null ? offered : generate(leaf.sort, size);
    if (echoes != null) {
      echoes.put(leaf.sort, term);
    }
    if (leaf.distinct != null) {
      for (int tried = 0; tried < 12 && taken.contains(new Pair(leaf.distinct, term)); tried++) {
        term = generate(leaf.sort, size + tried / 4);
      }
      taken.add(new Pair(leaf.distinct, term));
    }
    return term;
  }

  private int length(Plan.Group rows, int room, List<Pair> taken) {
    if (rows.height() >= Sort.NO_FINITE_TERM) {
      return 0;
    }
    int length = 0;
    if (usualLength > 0 && rows.height() == 0) {
      length = usualLength;
    } else if (room > 0 && nodesLeft > 0) {
      length = usualLength > 0 ? usualLength : atoms.length(0.7);
    }
    for (Symbol name : rows.distinct) {
      while (taken.contains(new Pair(name, length))) {
        length++;
      }
      taken.add(new Pair(name, length));
    }
    return length;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
