package dev.contractum.model.relation;

import dev.contractum.model.datum.KeyTable;
import dev.contractum.model.datum.Printer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows every path from a term, as {@code apply-reduction-relation*} does. */
public final class Reachable {
  /** How a caller steers the search. */
  public static class Guide {
    /** Whether to treat the term as one that takes no step. */
    public boolean stopsAt(Object term) {
      return false;
    }

    /** Hears of each term's results. */
    public void stepped(Object term, List<Reduct> reducts) {}
  }

  private final Reducer relation;
  private final CompiledLanguage language;
  private final Guide guide;
  private final Map<Object, Object> found = new LinkedHashMap<>();

  /** The states that were expanded, and the numbers of those whose search has ended. */
  private final KeyTable expanded = new KeyTable();

  private final BitSet finished = new BitSet();

  private final boolean keepsAll;
  private boolean cyclic;

  /** Finds the normal forms, or with {@code all} every term after one step or more. */
  public Reachable(Reducer relation, Object start, boolean all, Guide guide) {
    this.relation = relation;
    this.guide = guide;
    language = relation.language();
    keepsAll = all;
    Visit first =
        all ? new Visit(expanded.add(language.key(start)), expand(start)) : followTrail(start);
    if (first != null) {
      search(first);
    }
  }

  /** Distinct up to α, in the order of their written forms. */
  public List<Object> terms() {
    return inWrittenOrder(found.values());
  }

  public boolean sawCycle() {
    return cyclic;
  }

  /** The order in which Redex gives sets of terms. */
  public static List<Object> inWrittenOrder(Collection<Object> terms) {
    List<Object> sorted = new ArrayList<>(terms);
    if (sorted.size() > 1) {
      IdentityHashMap<Object, int[]> written = new IdentityHashMap<>();
      for (Object term : terms) {
        written.put(term, Printer.write(term).codePoints().toArray());
      }
      sorted.sort((a, b) -> Arrays.compare(written.get(a), written.get(b)));
    }
    return sorted;
  }

  private List<Reduct> expand(Object term) {
    List<Reduct> reducts = guide.stopsAt(term) ? List.of() : relation.reduce(term);
    guide.stepped(term, reducts);
    if (reducts.isEmpty() && !keepsAll) {
      found.putIfAbsent(language.key(term), term);
    }
    return reducts;
  }

  /**
   * Runs up to the first choice, and gives null if there is none. Brent's method finds a cycle
   * while holding one earlier term, so a long trail costs no memory and no hashing.
   */
  private @Nullable Visit followTrail(Object start) {
    Object term = start;
    Object landmark = start;
    for (long steps = 1; ; steps++) {
      List<Reduct> reducts = expand(term);
      if (reducts.size() != 1) {
        return reducts.isEmpty() ? null : new Visit(expanded.add(language.key(term)), reducts);
      }
      term = reducts.get(0).term;
      if (language.grammar().equivalent(term, landmark)) {
        cyclic = true;
        return null;
      }
      landmark = Long.bitCount(steps) == 1 ? term : landmark;
    }
  }

  private void search(Visit first) {
    Deque<Visit> path = new ArrayDeque<>();
    path.push(first);
    while (!path.isEmpty()) {
      Visit visit = path.getFirst();
      if (visit.next == visit.reducts.size()) {
        finished.set(path.pop().state);
        continue;
      }
      Object term = visit.reducts.get(visit.next++).term;
      Object key = language.key(term);
      if (keepsAll) {
        found.putIfAbsent(key, term);
      }
      int state = expanded.find(key);
      if (state < 0) {
        path.push(new Visit(expanded.add(key), expand(term)));
      } else {
        cyclic |= !finished.get(state);
      }
    }
  }

  /** How a search for a term ended. */
  public enum Verdict {
    FOUND,
    ABSENT,
    OUT_OF_STEPS
  }

  /** Looks breadth first for a term within so many steps. */
  public static Verdict find(Reducer relation, Object start, Predicate<Object> goal, long steps) {
    Set<Object> seen = new HashSet<>(List.of(relation.language().key(start)));
    List<Object> level = List.of(start);
    for (long taken = 0; !level.isEmpty(); taken++) {
      if (taken > steps) {
        return Verdict.OUT_OF_STEPS;
      }
      if (level.stream().anyMatch(goal)) {
        return Verdict.FOUND;
      }
      List<Object> next = new ArrayList<>();
      for (Object term : level) {
        for (Reduct reduct : relation.reduce(term)) {
          if (seen.add(relation.language().key(reduct.term))) {
            next.add(reduct.term);
          }
        }
      }
      level = next;
    }
    return Verdict.ABSENT;
  }

  private static final class Visit {
    final int state;
    final List<Reduct> reducts;
    int next;

    Visit(int state, List<Reduct> reducts) {
      this.state = state;
      this.reducts = reducts;
    }
  }
}
