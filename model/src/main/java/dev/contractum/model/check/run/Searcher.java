package dev.contractum.model.check.run;

import dev.contractum.model.api.Model;
import dev.contractum.model.check.generate.RandomTerms;
import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.Terms;
import dev.contractum.model.check.search.Corpus;
import dev.contractum.model.check.search.Mixer;
import dev.contractum.model.check.search.Probe;
import dev.contractum.model.check.search.Shrinker;
import dev.contractum.model.relation.ReductionRelation;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One thread's part in a run, with a load of the model that is its own. */
final class Searcher {
  /** How many small terms the property is first watched on, to learn what it asks the model. */
  private static final int TERMS_WATCHED = 24;

  /** The smallest terms are few, so they may take ten times the steps. */
  private static final int ORDERED_BONUS = 100;

  private final Question question;
  private final Effort effort;
  private final Ledger ledger;
  private final Watch watch;
  private final Reading reading;
  private final Function<Object, Verdict> property;
  private final Probe probe;
  private final Mixer mixer;
  final Outline outline;

  private @Nullable Object failing;
  private Verdict failure = Verdict.HOLDS;
  private long failedAttempt;

  Searcher(Model model, Question question, Effort effort, Ledger ledger, Watch watch) {
    this.question = question;
    this.effort = effort;
    this.ledger = ledger;
    this.watch = watch;
    reading = new Reading(model, question);
    property = reading.property();
    probe = new Probe(reading.language);
    Sort sort = reading.source.sort();
    mixer = new Mixer(sort, reading.domainOfTerms(), reading.source.grammars(), ledger.corpus);
    List<Object> checked = new ArrayList<>();
    if (reading.relation != null) {
      mixer.addRules(reading.relation);
    }
    if (reading.builtIn == null) {
      learn(sort);
    } else if (reading.builtIn == BuiltIn.AGREES) {
      mixer.addRules(model.relation(String.valueOf(question.other())));
    }
    checked.addAll(mixer.relations());
    outline = new Outline(model, checked);
    for (int i = 0; checked.isEmpty() && i < model.relations().size(); i++) {
      mixer.addRules(model.relations().get(i).value());
    }
    if (effort.generator() == Mixer.Generator.RULES && !mixer.hasRules()) {
      throw new Question.Unanswerable(
          "the generator rules needs a relation, and the model has none");
    }
  }

  private void learn(Sort sort) {
    reading.source.seedModel(effort.seed());
    probe.teach(mixer);
    for (Object term : sort.ordered().smallest(TERMS_WATCHED)) {
      if (mixer.admits(term) && judge(term, fuel(false)).kind() == Verdict.Kind.UNDECIDED) {
        break;
      }
    }
    probe.teach(null);
  }

  /** A predicate may take about ten steps for each state that a built-in property may follow. */
  private long fuel(boolean isOrdered) {
    double fuel = 50.0 * question.limit() * question.limit() * (isOrdered ? ORDERED_BONUS : 1);
    return reading.builtIn != null ? Long.MAX_VALUE : (long) fuel;
  }

  private long fuelOf(long attempt) {
    return fuel(mixer.orderedIndex(effort.generator(), attempt) >= 0);
  }

  private Verdict judge(Object term, long fuel) {
    try {
      Verdict verdict = watch.within(() -> probe.watch(term, fuel, () -> property.apply(term)));
      return verdict != null
          ? verdict
          : Verdict.undecided("it takes more than " + effort.patience().toSeconds() + " seconds");
    } catch (Probe.OutOfFuel e) {
      return Verdict.undecided("it takes too many steps");
    } catch (ModelError e) {
      List<String> lines = List.of(question.property() + " raises an error for the term.");
      return new Verdict(Verdict.Kind.RAISES, lines, null, e.diagnostic());
    }
  }

  Tally search(Ledger.Batch batch) {
    Tally tally = new Tally();
    for (long i = batch.first(); i < batch.end() && tally.ending == null; i++) {
      if (ledger.counts(batch.number()) && !ledger.isClosed()) {
        attempt(effort.numberOf(i), batch.known(), tally);
      }
    }
    tally.counts.putAll(probe.takeCounts());
    return tally;
  }

  private void attempt(long number, int known, Tally tally) {
    Stopped.check();
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(effort.seed()).nextLong() + number);
    reading.source.seedModel(random.nextLong());
    int size = Math.min(RandomTerms.defaultSize(number + 1), Mixer.TALLEST);
    Object term = watch.within(() -> mixer.term(effort.generator(), number, size, random, known));
    long index = mixer.orderedIndex(effort.generator(), number);
    if (term == null && index >= 0 && reading.source.sort().ordered().endsBefore(index)) {
      tally.ending = Report.Ending.EXHAUSTED;
      return;
    }
    Verdict verdict = term == null ? Verdict.VACUOUS : judge(term, fuelOf(number));
    if (ledger.isClosed() && !verdict.isFailure()) {
      // The end of the run may have cut this attempt short.
      return;
    }
    tally.attempts++;
    if (term == null) {
      tally.discarded++;
      return;
    }
    probe.count();
    tally.consulted |= probe.consultedModel();
    tally.stepped |= probe.tookStep();
    if (verdict.isFailure()) {
      failing = term;
      failure = verdict;
      failedAttempt = number;
      tally.ending = Report.Ending.FOUND;
    } else if (verdict.kind() == Verdict.Kind.UNDECIDED) {
      tally.undecided++;
      tally.addDoubt(Runs.written(term) + ": " + verdict.explanation().get(0), Terms.size(term));
    } else {
      passed(term, verdict, tally);
    }
  }

  private void passed(Object term, Verdict verdict, Tally tally) {
    // A judgment that serves as a relation applies its rules as any judgment does.
    boolean stepped =
        reading.builtIn != null
            ? verdict.kind() == Verdict.Kind.HOLDS
            : (reading.relation == null || reading.relation instanceof ReductionRelation)
                ? probe.tookStep()
                : probe.appliedClause();
    tally.stepless += stepped ? 0 : 1;
    tally.idle += probe.appliedClause() ? 0 : 1;
    Corpus.Entry entry =
        effort.generator() == Mixer.Generator.ALL ? ledger.corpus.consider(term, probe) : null;
    if (entry != null) {
      tally.discoveries.add(entry);
    }
  }

  /** Shrinks the failure that ended the latest batch, and tells of each smaller one. */
  void shrink(Consumer<Report.Counterexample> listener) {
    Object found = Objects.requireNonNull(failing);
    int sizeFound = Terms.size(found);
    String relation =
        question.relation() != null ? question.relation() : outline.relation(ledger.total().counts);
    Consumer<Boolean> tell =
        done -> {
          Object term = Terms.copy(Objects.requireNonNull(failing));
          listener.accept(
              new Report.Counterexample(
                  term,
                  failedAttempt + 1,
                  sizeFound,
                  Terms.size(term),
                  done,
                  failure.explanation(),
                  failure.error(),
                  relation));
        };
    tell.accept(false);
    Shrinker shrinker =
        new Shrinker(
            found,
            reading.source.sort(),
            candidate -> {
              Verdict verdict =
                  mixer.surelyAdmits(candidate)
                      ? judge(candidate, fuelOf(failedAttempt))
                      : Verdict.HOLDS;
              if (!verdict.isFailure()) {
                return null;
              }
              failing = candidate;
              failure = verdict;
              tell.accept(false);
              return candidate;
            });
    do {
      shrinker.shrink();
    } while (failure.witness() != null && shrinker.offer(failure.witness()));
    tell.accept(true);
  }
}
