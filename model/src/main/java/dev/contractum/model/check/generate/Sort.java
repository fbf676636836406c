package dev.contractum.model.check.generate;

import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Recognizer;
import dev.contractum.model.source.ModelError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The terms of a pattern, ready to be generated: atoms of one kind, or a choice of plans. */
public final class Sort {
  static final int NO_FINITE_TERM = Integer.MAX_VALUE / 2;

  final Sorts sorts;
  final Pattern pattern;
  private final List<Object> links;

  /** Empty for a kind of atom. */
  final List<Plan> plans = new ArrayList<>();

  /** How deeply productions must nest, at the least, to make a term. */
  int height = NO_FINITE_TERM;

  /** The plans of that height. */
  List<Plan> lowest = List.of();

  /** Whether it is a kind of variable under another name. */
  boolean isVariable;

  private final List<Object> firstVariables = new ArrayList<>();
  private @Nullable Recognizer recognizer;
  private @Nullable OrderedTerms ordered;
  private @Nullable List<Pattern> alternatives;

  Sort(Sorts sorts, Pattern pattern, List<Object> links) {
    this.sorts = sorts;
    this.pattern = pattern;
    this.links = links;
  }

  public Sorts sorts() {
    return sorts;
  }

  public Pattern pattern() {
    return pattern;
  }

  public List<Object> links() {
    return links;
  }

  public boolean isVariable() {
    return isVariable;
  }

  /** One of the first few variables of a kind. */
  Object variable(int index) {
    while (firstVariables.size() <= index) {
      firstVariables.add(Atoms.at(this, BigInteger.valueOf(firstVariables.size())));
    }
    return firstVariables.get(index);
  }

  /** Whether it only gives another name to the terms of a sort that it leads to. */
  public boolean isAlias() {
    return hasTerms()
        && plans.size() == 1
        && plans.get(0).test == null
        && plans.get(0).onlySort() != null;
  }

  public boolean contains(Object term) {
    if (recognizer == null) {
      recognizer = sorts.language().grammar().recognizer(pattern, links);
    }
    return recognizer.test(term);
  }

  /** For a term from anywhere: a side condition that raises an error for it does not hold. */
  public boolean surelyContains(Object term) {
    try {
      return contains(term);
    } catch (ModelError unsuitable) {
      return false;
    }
  }

  public OrderedTerms ordered() {
    if (ordered == null) {
      ordered =
          isAlias()
              ? Objects.requireNonNull(plans.get(0).onlySort()).ordered()
              : new OrderedTerms(this);
    }
    return ordered;
  }

  /** The shapes that its terms have: no non-terminal is among them. */
  public List<Pattern> alternatives() {
    if (alternatives == null) {
      alternatives = new ArrayList<>();
      addAlternatives(alternatives, new HashSet<>());
    }
    return alternatives;
  }

  private void addAlternatives(List<Pattern> found, Set<Sort> seen) {
    if (!seen.add(this)) {
      return;
    }
    if (plans.isEmpty() || pattern == Pattern.Builtin.ANY) {
      found.add(pattern);
      return;
    }
    for (Plan plan : plans) {
      Sort same = plan.onlySort();
      if (same != null) {
        same.addAlternatives(found, seen);
      } else {
        found.add(Patterns.core(plan.pattern));
      }
    }
  }

  /** This sort and all that its terms may have parts of. */
  public List<Sort> reachable() {
    List<Sort> found = new ArrayList<>(List.of(this));
    Set<Sort> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      for (Plan plan : found.get(i).plans) {
        for (Sort part : plan.root.sorts()) {
          if (seen.add(part)) {
            found.add(part);
          }
        }
      }
    }
    return found;
  }

  public boolean hasTerms() {
    return height < NO_FINITE_TERM;
  }

  /** Refuses a sort that leads to a non-terminal without a finite term; {@code who} is the form. */
  public Sort requireFinite(String who) {
    for (Sort part : reachable()) {
      if (!part.hasTerms()) {
        String name = Patterns.show(part.culprit().pattern);
        throw new ModelError(
                ModelError.REDEX, who + ": the non-terminal " + name + " has no finite term")
            .withHint("give " + name + " a production that does not lead back to it");
      }
    }
    return this;
  }

  /** Follows what a sort without terms needs until that comes round. */
  private Sort culprit() {
    Set<Sort> seen = new HashSet<>();
    Sort at = this;
    while (seen.add(at) || !(at.pattern instanceof Pattern.NonTerminal)) {
      for (Plan.Member member : at.plans.get(0).root.members) {
        if (member instanceof Plan.Leaf leaf && !leaf.sort.hasTerms()) {
          at = leaf.sort;
          break;
        }
      }
    }
    return at;
  }
}
