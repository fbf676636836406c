package dev.contractum.model.check.run;

import dev.contractum.model.source.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a property makes of one term.
 *
 * @param explanation for a failure or an undecided term, lines that say why
 * @param witness the state at fault, which may lie some steps on from the term
 */
record Verdict(
    Kind kind, List<String> explanation, @Nullable Object witness, @Nullable Diagnostic error) {
  enum Kind {
    HOLDS,
    /** It holds, but the term took no step. */
    VACUOUS,
    /** A limit was reached first. */
    UNDECIDED,
    FAILS,
    RAISES
  }

  static final Verdict HOLDS = new Verdict(Kind.HOLDS, List.of(), null, null);
  static final Verdict VACUOUS = new Verdict(Kind.VACUOUS, List.of(), null, null);

  static Verdict undecided(String reason) {
    return new Verdict(Kind.UNDECIDED, List.of(reason), null, null);
  }

  static Verdict fails(List<String> explanation, @Nullable Object witness) {
    return new Verdict(Kind.FAILS, explanation, witness, null);
  }

  boolean isFailure() {
    return kind == Kind.FAILS || kind == Kind.RAISES;
  }
}
