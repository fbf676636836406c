package dev.contractum.model.check.search;

import dev.contractum.model.check.generate.LeftSide;
import dev.contractum.model.check.generate.RandomTerms;
import dev.contractum.model.check.generate.Site;
import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.Terms;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes one attempt's term from those of the corpus. The result need not match the pattern. */
final class Mutator {
  /** A term of the corpus as one model sees it: the places that hold a non-terminal. */
  record Parsed(Object term, List<Site> sites, List<Symbol> names) {
    static Parsed of(Object term, List<Sort> sorts) {
      List<Site> sites = new ArrayList<>();
      Set<Symbol> names = new LinkedHashSet<>();
      for (Site site : Site.all(term)) {
        boolean isPart = site.parent() == null || site.term() instanceof Pair;
        for (Sort sort : sorts) {
          if (sort.surelyContains(site.term())) {
            isPart = true;
            if (sort.isVariable() && site.term() instanceof Symbol name) {
              names.add(name);
            }
          }
        }
        if (isPart) {
          sites.add(site);
        }
      }
      return new Parsed(term, sites, List.copyOf(names));
    }
  }

  private final SplittableRandom random;
  private final long attempt;
  private final List<Sort> sorts;
  private final List<LeftSide> leftSides;
  private final Supplier<Parsed> corpus;

  Mutator(
      SplittableRandom random,
      long attempt,
      List<Sort> sorts,
      List<LeftSide> leftSides,
      Supplier<Parsed> corpus) {
    this.random = random;
    this.attempt = attempt;
    this.sorts = sorts;
    this.leftSides = leftSides;
    this.corpus = corpus;
  }

  /** Null if the change that it chose does not suit the place that it chose. */
  @Nullable Object mutate(Parsed parent) {
    Site site = pick(parent.sites);
    Object old = site.term();
    int choice = random.nextInt(16);
    if (choice == 0 && parent.names.size() > 1) {
      // Two variables become one, which makes shadowing and capture.
      return Terms.replaceAll(parent.term, pick(parent.names), pick(parent.names));
    }
    if (choice == 1 && old instanceof Pair && !parent.names.isEmpty()) {
      // A list of one variable, such as its application to itself.
      Symbol name = pick(parent.names);
      return site.with(
          Lists.from(Lists.toJava(old).stream().map(part -> isPart(part) ? name : part).toList()));
    }
    Object replacement;
    if (random.nextInt(4) == 0) {
      Sort sort = sortOf(old);
      replacement = sort == null ? null : small(sort);
    } else if (old instanceof Long number && choice < 6) {
      replacement = choice < 2 ? number * 2 : choice < 4 ? number + 1 : number - 1;
    } else if (choice < 4 && old instanceof Pair) {
      replacement = rearranged(Lists.toJava(old));
    } else if (choice < 6 && !leftSides.isEmpty()) {
      replacement = around(pick(leftSides).sort(), old, parent);
    } else {
      Sort sort = sortOf(old);
      if (sort == null) {
        return null;
      }
      replacement =
          choice < 9
              ? around(sort, old, parent)
              : choice < 12
                  ? borrow(sort, random.nextInt(3) == 0 ? parent : corpus.get())
                  : fresh(parent).term(sort, random.nextInt(3));
    }
    return replacement == null ? null : site.with(replacement);
  }

  /** One of a sort's smallest terms; the earlier, the likelier. */
  private @Nullable Object small(Sort sort) {
    List<Object> smallest = sort.ordered().smallest(4 << random.nextInt(5));
    return smallest.isEmpty() ? null : pick(smallest);
  }

  private boolean isPart(Object term) {
    return sorts.stream().anyMatch(sort -> sort.surelyContains(term));
  }

  private Object rearranged(List<Object> elements) {
    int at = random.nextInt(elements.size());
    switch (random.nextInt(5)) {
      case 0 -> elements.remove(at);
      case 1 -> elements.add(at, elements.get(at));
      case 2, 3 -> elements.set(at, elements.get(random.nextInt(elements.size())));
      default -> Collections.swap(elements, at, random.nextInt(elements.size()));
    }
    return Lists.from(elements);
  }

  /**
   * A new term of the sort that may have the old one, and others that are at hand, among its parts.
   */
  private Object around(Sort sort, Object old, Parsed parent) {
    boolean[] placed = {false};
    return fresh(parent)
        .withDonor(
            part -> {
              if (part.isVariable()) {
                return null;
              }
              if (!placed[0] && random.nextBoolean() && part.surelyContains(old)) {
                placed[0] = true;
                return old;
              }
              return switch (random.nextInt(4)) {
                case 0 -> borrow(part, parent);
                case 1 -> borrow(part, corpus.get());
                case 2 -> small(part);
                default -> null;
              };
            })
        .term(sort, 1);
  }

  private @Nullable Object borrow(Sort sort, Parsed lender) {
    for (int tried = 0; tried < 6; tried++) {
      Object term = pick(lender.sites).term();
      if (sort.surelyContains(term)) {
        return term;
      }
    }
    return null;
  }

  private RandomTerms fresh(Parsed parent) {
    return new RandomTerms(random, attempt, 4)
        .withNodes(12)
        .withHabits()
        .withNames(random.nextInt(8) == 0 ? 0 : 3)
        .closed(parent.names);
  }

  private @Nullable Sort sortOf(Object term) {
    List<Sort> fitting = new ArrayList<>();
    for (Sort sort : sorts) {
      if (sort.surelyContains(term)) {
        fitting.add(sort);
      }
    }
    return fitting.isEmpty() ? null : pick(fitting);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
