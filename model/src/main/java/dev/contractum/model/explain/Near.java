package dev.contractum.model.explain;

import dev.contractum.model.api.Named;
import dev.contractum.model.api.Proof;
import dev.contractum.model.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How close a clause came to applying, and what stopped it.
 *
 * @param score higher is nearer; not above zero if nothing of the pattern's form is there
 * @param span the premise that failed, if one did
 */
record Near(
    int score,
    String reason,
    List<Integer> path,
    @Nullable Span span,
    List<Named<Object>> bindings,
    @Nullable Proof attempt) {
  /** The score of a redex that stands where the context allows none; any likeness beats it. */
  static final int MISPLACED = 1;

  /** The score of a left side whose shape fits, but whose names or side conditions do not. */
  static final int CONSTRAINT = 1_000_000;

  /** The score of a clause whose first premise fails; each premise that holds adds one. */
  static final int PREMISE = 2_000_000;

  Near(int score, String reason, List<Integer> path) {
    this(score, reason, path, null, List.of(), null);
  }

  boolean liesInside(Near outer) {
    int depth = outer.path.size();
    return score > MISPLACED
        && depth > 0
        && path.size() > depth
        && path.subList(0, depth).equals(outer.path);
  }

  /** Whether this is a redex out of reach, and is the very subterm that is in the other's way. */
  boolean isAwaitedBy(Near other) {
    return score == MISPLACED
        && other.score > MISPLACED
        && other.score < CONSTRAINT
        && path.equals(other.path);
  }

  Near scored(int newScore) {
    return new Near(newScore, reason, path, span, bindings, attempt);
  }

  Near under(List<Integer> prefix) {
    return new Near(score, reason, Paths.join(prefix, path), span, bindings, attempt);
  }

  /** Of two equally near, the later wins if it lies deeper in the term. */
  static Near nearer(@Nullable Near first, Near second) {
    return first == null
            || second.score > first.score
            || (second.score == first.score && second.path.size() > first.path.size())
        ? second
        : first;
  }
}
