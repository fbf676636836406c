package dev.contractum.model.check.run;

import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Span;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run has found so far.
 *
 * @param discarded attempts that gave no term of the pattern in the relation's domain
 * @param vacuous terms that passed without a step
 * @param undecided terms that were given up at a limit
 * @param doubt the smallest of those, with the reason
 */
public record Report(
    Ending ending,
    long seed,
    long attempts,
    long discarded,
    long vacuous,
    long undecided,
    @Nullable String doubt,
    List<Definition> coverage,
    @Nullable Counterexample counterexample,
    Duration time) {
  /** Why the run is over. */
  public enum Ending {
    RUNNING,
    SHRINKING,
    FOUND,
    /** The pattern has no more terms. */
    EXHAUSTED,
    ATTEMPTS,
    TIME,
    STOPPED
  }

  /** A relation, judgment or metafunction. */
  public record Definition(String name, boolean isRelation, List<Rule> rules) {
    public long rulesUsed() {
      return rules.stream().filter(rule -> rule.terms > 0).count();
    }
  }

  /** A rule or clause, with the number of terms for which it applied. */
  public record Rule(String name, @Nullable Span span, long terms) {}

  /**
   * A term for which the property fails.
   *
   * @param term belongs to no model
   * @param attempt counts from 1, over all shards
   * @param relation the name of the relation whose graph shows the fault, if there is one
   * @param error what the model raised, if that is the failure
   */
  public record Counterexample(
      Object term,
      long attempt,
      int sizeFound,
      int size,
      boolean fullyShrunk,
      List<String> explanation,
      @Nullable Diagnostic error,
      @Nullable String relation) {
    /** When it was found, and how far it has been shrunk. */
    public String history() {
      String shrunk = size < sizeFound ? ", shrunk from " + sizeFound + " nodes to " + size : "";
      return "found at attempt " + attempt + shrunk + (fullyShrunk ? "" : " so far");
    }
  }

  /** Whether no term put the property to the test, which makes the run a failure. */
  public boolean testedNothing() {
    return counterexample == null && discarded + vacuous + undecided == attempts;
  }

  /** For a run that {@link #testedNothing}: why, and what to try. */
  public String complaint() {
    if (attempts == 0) {
      return "nothing was tested: no attempt was made";
    }
    if (discarded == attempts) {
      return "nothing was tested: every attempt was discarded, as no term was found that matches"
          + " the pattern and lies in the relation's domain";
    }
    return vacuous == 0
        ? "nothing was tested: every term was discarded or given up at a limit"
        : "nothing was tested: every term was discarded or passed vacuously, with no rule applied";
  }
}
