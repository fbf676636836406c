package dev.contractum.model.explain;

import dev.contractum.model.api.Proof;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.relation.Answer;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.Premise;
import dev.contractum.model.relation.Probe;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what stops one clause on one subject: its left side, or the first premise that fails. */
final class ClauseMisses {
  /** How many of the ways of reaching a failing judgment are followed into it. */
  private static final int MOST_ATTEMPTS = 8;

  private final Probe probe;
  private final Clause clause;
  private final Object subject;
  private final Prover prover;

  ClauseMisses(Probe probe, Object subject, Prover prover) {
    this.probe = probe;
    this.clause = probe.clause();
    this.subject = subject;
    this.prover = prover;
  }

  /** The number of premises that can hold together; -1 if the left side does not match. */
  int reach() {
    int held = -1;
    while (held < clause.premises().size()
        && !after(held + 1, new Template.Quote(true), 1).isEmpty()) {
      held++;
    }
    return held;
  }

  /** The template's values once the left side and the first premises are met. */
  List<Object> after(int premises, Template template, int limit) {
    return probe.results(
        subject, clause.left(), clause.premises().subList(0, premises), template, limit);
  }

  /** Null if the clause applies. */
  @Nullable Near nearest() {
    int held = reach();
    if (held < 0) {
      ShapeMisses shapes = new ShapeMisses(probe);
      return shapes.fits(clause.left(), subject)
          ? new ConstraintMisses(probe, clause.left(), subject).nearest()
          : shapes.nearest(clause.left(), subject);
    }
    return held == clause.premises().size() ? null : premise(held);
  }

  private Near premise(int index) {
    Premise premise = clause.premises().get(index);
    Variables variables = new Variables(clause.left(), clause.premises().subList(0, index));
    Template seen =
        premise instanceof Premise.Where where
            ? where.term()
            : premise instanceof Premise.Holds holds ? holds.inputs() : new Template.Quote(false);
    Template all = Variables.list(List.of(variables.template(), seen, marked(clause.left())));
    Near best = null;
    for (Object found :
        afterWithInputs(index, all, premise instanceof Premise.Holds ? MOST_ATTEMPTS : 1)) {
      List<Object> parts = Lists.toJava(found);
      Near miss = describe(premise, parts.get(1));
      Near placed =
          new Near(
              Near.PREMISE + index,
              miss.reason(),
              Paths.ofMarker(parts.get(2)),
              miss.span(),
              variables.named(parts.get(0)),
              miss.attempt());
      best =
          best == null || Prover.depth(placed.attempt()) > Prover.depth(best.attempt())
              ? placed
              : best;
    }
    return best != null
        ? best
        : new Near(
            Near.PREMISE + index,
            "the lists under a premise's ellipsis differ in length",
            List.of());
  }

  /** The inputs that a judgment premise is asked with, once some premises are met. */
  List<Object> rows(Premise.Holds premise, int met) {
    List<Object> found = afterWithInputs(met, premise.inputs(), 1);
    return found.isEmpty() || !premise.repeated() ? found : Lists.toJava(found.get(0));
  }

  /**
   * As {@link #after}; nothing if lists under an ellipsis differ in length, which fails a premise.
   */
  private List<Object> afterWithInputs(int premises, Template template, int limit) {
    try {
      return after(premises, template, limit);
    } catch (ModelError unequal) {
      return List.of();
    }
  }

  /** Builds the term with a marker for its redex, as far as the left side shows how. */
  static Template marked(Pattern pattern) {
    Pattern core = Patterns.core(pattern);
    if (core instanceof Pattern.InHole inHole
        && inHole.context() instanceof Pattern.Named context) {
      return new Template.Plug(
          new Template.Variable(context.name()), new Template.Quote(Paths.MARKER));
    }
    if (core instanceof Pattern.Sequence list) {
      return Variables.list(
          list.items().stream()
              .takeWhile(item -> !item.repeated())
              .map(item -> marked(item.pattern()))
              .toList());
    }
    return new Template.Quote(false);
  }

  private Near describe(Premise premise, Object seen) {
    if (premise instanceof Premise.Where where) {
      ShapeMisses shapes = new ShapeMisses(probe);
      String reason =
          shapes.fits(where.pattern(), seen)
              ? Variables.show(seen)
                  + " has the pattern's shape, but not the terms that its names and conditions demand"
              : shapes.nearest(where.pattern(), seen).reason();
      return failed(text(where.span(), "a where clause") + " fails: " + reason, where.span(), null);
    }
    if (premise instanceof Premise.Holds holds) {
      return judgment(holds, seen);
    }
    Span span = premise instanceof Premise.Condition condition ? condition.span() : null;
    return failed(text(span, "a side condition") + " is false", span, null);
  }

  private Near judgment(Premise.Holds premise, Object seen) {
    Judgment judgment = probe.judgment(premise);
    List<String> given = new ArrayList<>();
    for (Object inputs : premise.repeated() ? Lists.toJava(seen) : List.of(seen)) {
      Answer[] answers = judgment.answers(inputs, false);
      if (answers.length == 0) {
        Proof attempt = prover.attempt(judgment, inputs);
        return failed(
            Variables.show(attempt.conclusion()) + " does not hold", premise.span(), attempt);
      }
      given.add(Variables.show(answers[0].conclusion()));
    }
    String reason = "what holds is " + String.join(", ", given);
    return failed(text(premise.span(), "a premise") + " fails: " + reason, premise.span(), null);
  }

  private static Near failed(String reason, @Nullable Span span, @Nullable Proof attempt) {
    return new Near(0, reason, List.of(), span, List.of(), attempt);
  }

  /** A premise as it was written, on one line. */
  static String text(@Nullable Span span, String otherwise) {
    return span == null ? otherwise : span.text().replaceAll("\\s+", " ");
  }
}
