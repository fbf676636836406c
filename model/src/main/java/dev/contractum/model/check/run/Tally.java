package dev.contractum.model.check.run;

import dev.contractum.model.check.search.Corpus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The outcome of some attempts in a row. */
final class Tally {
  long attempts;
  long discarded;
  long undecided;

  /** Terms that passed without a step, and without any rule or clause. */
  long stepless;

  long idle;

  /** Whether the property used a definition of the model at all, and whether it took a step. */
  boolean consulted;

  boolean stepped;
  @Nullable String doubt;
  int doubtSize = Integer.MAX_VALUE;
  final Map<String, Long> counts = new HashMap<>();
  final List<Corpus.Entry> discoveries = new ArrayList<>();

  /** Set if the last attempt ended the run. */
  Report.@Nullable Ending ending;

  void addDoubt(@Nullable String reason, int size) {
    if (size < doubtSize) {
      doubt = reason;
      doubtSize = size;
    }
  }

  void add(Tally later) {
    attempts += later.attempts;
    discarded += later.discarded;
    undecided += later.undecided;
    stepless += later.stepless;
    idle += later.idle;
    consulted |= later.consulted;
    stepped |= later.stepped;
    addDoubt(later.doubt, later.doubtSize);
    later.counts.forEach((place, count) -> counts.merge(place, count, Long::sum));
    ending = later.ending;
  }

  /** A predicate that never asks the model's definitions cannot be told to be vacuous. */
  long vacuous(boolean isAboutRelation) {
    return !consulted ? 0 : isAboutRelation || stepped ? stepless : idle;
  }
}
