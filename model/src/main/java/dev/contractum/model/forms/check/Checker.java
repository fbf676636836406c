package dev.contractum.model.forms.check;

import dev.contractum.model.api.Relation;
import dev.contractum.model.check.generate.GenerationFailure;
import dev.contractum.model.check.generate.LeftSide;
import dev.contractum.model.check.generate.RandomTerms;
import dev.contractum.model.check.search.Probe;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.pretty.PrettyPrinter;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import dev.contractum.model.source.Stopped;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Makes the attempts of one check, and reports on them in Redex's words. */
final class Checker {
  private static final int PRINT_WIDTH = 79;

  final long attempts;
  final SplittableRandom random;
  private final Testing testing;
  private final Options options;
  private final Trial trial;
  private final @Nullable Span span;
  private final @Nullable Procedure attemptSize;
  private final boolean prints;
  private final boolean keepsGoing;
  private final Set<Object> shown = new HashSet<>();
  private long made;
  private long unusable;
  private long failures;

  Checker(Testing testing, Options options, Trial trial, @Nullable Span span) {
    this.testing = testing;
    this.options = options;
    this.trial = trial;
    this.span = span;
    attempts = options.natural("attempts", (Long) testing.attempts.get());
    attemptSize = options.procedure("attempt-size");
    prints = options.isTrue("print?", true);
    keepsGoing = prints && options.isTrue("keep-going?", false);
    random = testing.random();
  }

  Object run(Draws draws) {
    Object outcome = search(draws, attempts, "");
    return outcome != null
        ? outcome
        : conclude(unusable == 0 ? "" : " (with " + count(unusable, "generation failure") + ")");
  }

  Object eachCase(List<LeftSide> cases, long each) {
    for (LeftSide side : cases) {
      Relation.Rule rule = side.rule();
      String name = rule.name().isEmpty() ? "clause at " + place(rule.span(), true) : rule.name();
      Object outcome = search(Draws.of(side, options.retries(), random), each, " with " + name);
      if (outcome != null) {
        return outcome;
      }
    }
    return conclude(" (tried " + count(each, "attempt") + " with each clause)");
  }

  /** The form's result if a counterexample has ended the check, and otherwise null. */
  private @Nullable Object search(Draws draws, long most, String source) {
    for (long attempt = 1; attempt <= most; attempt++) {
      Stopped.check();
      Object term = draw(draws, attempt);
      Trial.Failure failure;
      try {
        failure = term == null ? Trial.DISCARDED : draws.test(trial, term);
      } catch (Probe.OutOfFuel endless) {
        attempt--;
        continue;
      }
      if (term == null || (failure != null && failure.isDiscard())) {
        unusable++;
        continue;
      }
      made++;
      if (failure != null) {
        Object outcome =
            report(trial.shrink(term, failure, draws), count(attempt, "attempt") + source);
        if (!keepsGoing) {
          return outcome;
        }
      }
    }
    return null;
  }

  private @Nullable Object draw(Draws draws, long attempt) {
    int size =
        attemptSize == null
            ? RandomTerms.defaultSize(attempt)
            : Options.size(options.who() + ": #:attempt-size result", attemptSize.call(attempt));
    try {
      return draws.term(attempt, size);
    } catch (GenerationFailure failure) {
      throw failure.of(options.who());
    }
  }

  private Object report(Trial.Failure failure, String after) {
    failures++;
    ModelError error = failure.error();
    if (error != null) {
      String message =
          failure.stage() + " " + Printer.write(failure.term()) + " raises an exception";
      if (!prints) {
        throw testing.failedTest(message + ":\n" + error.getMessage(), error, failure.term());
      }
      testing.host.errorOutput().write(heading() + message + "\n");
      throw error;
    }
    if (!prints) {
      return new Struct(testing.counterexample, new Object[] {failure.term()});
    }
    // Many failures shrink to the same term.
    if (shown.add(failure.term())) {
      String term = PrettyPrinter.whole(PRINT_WIDTH, Set.of()).print(failure.term()).text();
      testing
          .host
          .errorOutput()
          .write(heading() + "counterexample found after " + after + ":\n" + term + "\n");
    }
    return Constant.VOID;
  }

  private Object conclude(String remark) {
    if (made == 0 && unusable > 0) {
      testing.host.warn(span, options.who() + " tested nothing: every attempt was discarded");
    }
    if (!prints) {
      return true;
    }
    String found = failures == 0 ? "no counterexamples" : count(failures, "counterexample");
    testing
        .host
        .output()
        .write(heading() + found + " in " + count(made, "attempt") + remark + "\n");
    return Constant.VOID;
  }

  private String heading() {
    return options.who() + ": " + (span == null ? "" : place(span, false) + "\n");
  }

  private static String place(@Nullable Span at, boolean withColumn) {
    if (at == null) {
      return "?";
    }
    Path path = at.source().path();
    String file = path == null ? at.source().name() : path.toAbsolutePath().normalize().toString();
    return file + ":" + at.line() + (withColumn ? ":" + at.column() : "");
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
