package dev.contractum.model.stream;

import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The growth of a network, in which one can move to any transform, forwards or back.
 *
 * <p>There is one network. Each step records the one place that it changed, so going back undoes
 * steps and going forward replays them, with no call to the model's functions. Recording keeps one
 * step ahead of the position, so that a moment can show what is about to be rewritten.
 */
public final class History {
  /** The most transforms that are recorded. */
  public static final int LIMIT = 500_000;

  private static final int CENSUSES_PER_DOUBLING = 64;

  private final Growth growth;
  private final List<Step> steps = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();

  /** For each term, the first position at which it has been produced. */
  private final List<Integer> termPositions = new ArrayList<>();

  private final List<Moment.Census> censuses = new ArrayList<>();

  /** How many of the steps the network reflects. */
  private int applied;

  private int furthest;
  private @Nullable ModelError failure;

  public History(CStream stream) {
    growth = new Growth(stream);
    takeCensus();
    collectTerms();
  }

  /** The error that ended the recording, if one did. The steps before it can still be visited. */
  public @Nullable ModelError failure() {
    return failure;
  }

  /** The moment after so many transforms, or the last one if there are fewer. */
  public Moment at(int wanted) {
    while (steps.size() <= wanted && canRecord()) {
      record();
    }
    int position = Math.max(0, Math.min(wanted, steps.size()));
    furthest = Math.max(furthest, position);
    moveTo(position);
    Step last = position > 0 ? steps.get(position - 1) : null;
    Step next = position < steps.size() ? steps.get(position) : null;
    int produced = termsAt(position);
    return new Moment(
        position,
        furthest,
        growth.network(next == null ? null : next.frame),
        last,
        last == null ? Set.of() : last.made(),
        next,
        List.copyOf(terms.subList(0, produced)),
        censuses.stream().filter(census -> census.terms() <= produced).toList(),
        caption(last, next));
  }

  /** The first position with so many terms, or the last position if they never come. */
  public int positionOfTerm(int count) {
    while (terms.size() < count && canRecord()) {
      record();
    }
    if (count <= 0) {
      return 0;
    }
    return count <= terms.size() ? termPositions.get(count - 1) : steps.size();
  }

  private String caption(@Nullable Step last, @Nullable Step next) {
    String happened = last == null ? "The network before any transform" : last.describe();
    if (next != null || failure != null) {
      return happened;
    }
    return happened
        + (growth.hasEnded()
            ? ". The stream has ended"
            : ". The history is full at %,d transforms".formatted(LIMIT));
  }

  /** How many terms have been produced at a position, as far as it has been recorded. */
  public int termsAt(int position) {
    int count = terms.size();
    while (count > 0 && termPositions.get(count - 1) > position) {
      count--;
    }
    return count;
  }

  private boolean canRecord() {
    return failure == null && growth.needsTransform() && steps.size() < LIMIT;
  }

  private void record() {
    moveTo(steps.size());
    try {
      steps.add(growth.step());
      applied++;
      collectTerms();
    } catch (ModelError error) {
      failure = error;
    }
  }

  private void collectTerms() {
    int before = terms.size();
    // Real tails can form a cycle, which needs no transform ever again.
    while (!growth.hasEnded() && !growth.needsTransform() && terms.size() < LIMIT) {
      Term term = growth.pass();
      if (term != null) {
        terms.add(term);
        termPositions.add(steps.size());
      }
    }
    int counted = censuses.get(censuses.size() - 1).terms();
    if (terms.size() > before && terms.size() > counted + counted / CENSUSES_PER_DOUBLING) {
      takeCensus();
    }
  }

  private void takeCensus() {
    censuses.add(new Moment.Census(terms.size(), growth.network().census()));
  }

  private void moveTo(int position) {
    while (applied < position) {
      steps.get(applied++).apply();
    }
    while (applied > position) {
      steps.get(--applied).undo();
    }
  }
}
