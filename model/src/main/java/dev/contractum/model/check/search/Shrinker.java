package dev.contractum.model.check.search;

import dev.contractum.model.check.generate.Site;
import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.Terms;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes a counterexample smaller until none of its changes leaves it one. Terms are ordered by
 * their size, and then by their atoms, so the search ends.
 */
public final class Shrinker {
  private static final int SAMPLES = 12;
  private static final int FRAME_SAMPLES = 150;

  /** The changes that rebuild a term are too many to try on a larger one. */
  private static final int LARGEST_REBUILT = 80;

  /** Tells whether a candidate is still a counterexample. */
  public interface Judge {
    /** The candidate, or a mended form of it, if it is one; otherwise null. */
    @Nullable Object accept(Object candidate);
  }

  private final List<Sort> sorts = new ArrayList<>();
  private final Judge judge;
  private final Set<Object> tried = new HashSet<>();

  /** The terms that have been the first half of a double change. */
  private final Set<Object> halfTried = new HashSet<>();

  private final Map<Sort, List<Site>> frames = new HashMap<>();
  private Object best;
  private int bestSize;

  /** The sort is that of the whole term. */
  public Shrinker(Object counterexample, Sort sort, Judge judge) {
    this.judge = judge;
    for (Sort part : sort.reachable()) {
      if (part.hasTerms() && !part.isAlias()) {
        sorts.add(part);
      }
    }
    best = counterexample;
    bestSize = Terms.size(best);
  }

  /** The smallest so far, which is what there is to show if {@link #shrink} is stopped. */
  public Object best() {
    return best;
  }

  public Object shrink() {
    boolean changed = true;
    while (changed) {
      changed =
          sweep(this::cut)
              || sweep(this::simplify)
              || sweep(this::cutTwice)
              || (bestSize <= LARGEST_REBUILT
                  && (sweep(this::inline) || sweep(this::rewrap) || sweep(this::simplifyTwice)));
    }
    return best;
  }

  /** Goes through the places once, staying at one for as long as it shrinks. */
  private boolean sweep(Predicate<Site> change) {
    boolean changed = false;
    List<Site> sites = Site.all(best);
    for (int i = 0; i < sites.size(); ) {
      if (change.test(sites.get(i))) {
        changed = true;
        sites = Site.all(best);
      } else {
        i++;
      }
    }
    return changed;
  }

  /** Puts a part in the place of the whole, or drops elements. */
  private boolean cut(Site site) {
    List<Site> inside = Site.all(site.term());
    for (Site part : inside.subList(1, inside.size())) {
      if (offer(site.with(part.term()))) {
        return true;
      }
    }
    List<Object> elements = Lists.toJava(site.term());
    for (int count = elements.size(); count > 0; count = count > 3 ? count / 2 : count - 1) {
      for (int from = 0; from + count <= elements.size(); from += count > 3 ? count : 1) {
        if (offer(site.with(without(elements, from, count)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Puts a small term in this place, or in all that hold the same term. */
  private boolean simplify(Site site) {
    Set<Object> simpler = new LinkedHashSet<>(Simplicity.smallerAtoms(site.term()));
    simpler.addAll(smallestLike(site.term(), SAMPLES));
    for (Object replacement : simpler) {
      if (offer(site.with(replacement))
          || offer(Terms.replaceAll(best, site.term(), replacement))) {
        return true;
      }
    }
    for (Object part : Lists.toJava(site.term())) {
      if (offer(Terms.replaceAll(best, site.term(), part))) {
        return true;
      }
    }
    return false;
  }

  /** The smallest terms of each sort that holds this one. */
  private Set<Object> smallestLike(Object term, int count) {
    Set<Object> smallest = new LinkedHashSet<>();
    for (Sort sort : sorts) {
      if (sort.surelyContains(term)) {
        smallest.addAll(sort.ordered().smallest(count));
      }
    }
    return smallest;
  }

  /** Puts the smallest term here and a small one elsewhere, as a type goes with an argument. */
  private boolean simplifyTwice(Site site) {
    if (!(site.term() instanceof Pair)) {
      return false;
    }
    for (Object least : smallestLike(site.term(), 1)) {
      for (Object changed : List.of(site.with(least), Terms.replaceAll(best, site.term(), least))) {
        if (isSmaller(changed) && halfTried.add(changed) && simplifyAnywhere(changed)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean simplifyAnywhere(Object term) {
    for (Site site : Site.all(term)) {
      for (Object replacement : smallestLike(site.term(), SAMPLES)) {
        if (offer(site.with(replacement))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Drops an element here and one further in, as a parameter goes with its argument. */
  private boolean cutTwice(Site site) {
    List<Object> elements = Lists.toJava(site.term());
    for (int i = 0; i < elements.size(); i++) {
      for (Site inner : Site.all(without(elements, i, 1))) {
        List<Object> others = Lists.toJava(inner.term());
        for (int j = Math.max(0, i - 2); j <= i && j < others.size(); j++) {
          if (offer(site.with(inner.with(without(others, j, 1))))) {
            return true;
          }
        }
      }
    }
    for (int j = 0; !elements.isEmpty() && j < Lists.length(elements.get(0)); j++) {
      List<Object> shorter = new ArrayList<>();
      for (Object element : elements) {
        shorter.add(j < Lists.length(element) ? without(Lists.toJava(element), j, 1) : element);
      }
      if (offer(site.with(Lists.from(shorter)))) {
        return true;
      }
    }
    return false;
  }

  /** Puts a part in the place of the whole, with a variable in it replaced by an element. */
  private boolean inline(Site site) {
    List<Site> inside = Site.all(site.term());
    for (Site body : inside.subList(1, inside.size())) {
      for (Site name : Site.all(body.term())) {
        if (name.term() instanceof Symbol && isVariable(name.term())) {
          for (Object value : Lists.toJava(site.term())) {
            if (offer(site.with(Terms.replaceAll(body.term(), name.term(), value)))) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  /** Puts a part into the smallest term of another production, as a branch goes into a let. */
  private boolean rewrap(Site site) {
    List<Site> inside = Site.all(site.term());
    for (Sort sort : sorts) {
      for (Site place :
          inside.size() > 3 && sort.surelyContains(site.term()) ? frames(sort) : List.<Site>of()) {
        for (Site part : inside.subList(1, inside.size())) {
          if (part.term() instanceof Pair && offer(site.with(place.with(part.term())))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The places in the smallest list of each head and length. */
  private List<Site> frames(Sort sort) {
    List<Site> places = frames.get(sort);
    if (places != null) {
      return places;
    }
    places = new ArrayList<>();
    frames.put(sort, places);
    Set<Object> outlines = new HashSet<>();
    for (Object term : sort.ordered().smallest(FRAME_SAMPLES)) {
      if (term instanceof Pair list
          && outlines.add(
              new Pair(list.car instanceof Symbol ? list.car : 0L, Lists.length(list)))) {
        for (Site place : Site.all(term)) {
          if (place.parent() != null && sort.surelyContains(place.term())) {
            places.add(place);
          }
        }
      }
    }
    return places;
  }

  private boolean isVariable(Object term) {
    for (Sort sort : sorts) {
      if (sort.isVariable() && sort.surelyContains(term)) {
        return true;
      }
    }
    return false;
  }

  private static Object without(List<Object> elements, int from, int count) {
    List<Object> rest = new ArrayList<>(elements);
    rest.subList(from, from + count).clear();
    return Lists.from(rest);
  }

  /** Takes a candidate if it is smaller and still a counterexample. */
  public boolean offer(Object candidate) {
    Stopped.check();
    if (!isSmaller(candidate) || !tried.add(candidate)) {
      return false;
    }
    Object accepted = judge.accept(candidate);
    if (accepted == null || !isSmaller(accepted)) {
      return false;
    }
    best = accepted;
    bestSize = Terms.size(best);
    return true;
  }

  private boolean isSmaller(Object candidate) {
    int size = Terms.size(candidate, bestSize);
    return size != bestSize ? size < bestSize : Simplicity.compare(candidate, best) < 0;
  }
}
