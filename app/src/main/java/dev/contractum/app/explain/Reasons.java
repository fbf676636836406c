package dev.contractum.app.explain;

import dev.contractum.model.api.Explanations;
import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import dev.contractum.model.explain.Explain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a term takes a step, and why it takes no step by other rules.
 *
 * @param firing null if no step is being looked at
 */
record Reasons(Explanations.@Nullable Firing firing, List<Explanations.Miss> misses) {
  /** Runs the rules again, so it belongs on the engine's thread. */
  static Reasons of(Relation relation, Object term, @Nullable Step step) {
    Explanations explanations = Explain.of(relation);
    return new Reasons(
        step == null ? null : explanations.why(term, step), explanations.whyNot(term));
  }
}
