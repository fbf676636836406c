package dev.contractum.model.explain;

import dev.contractum.model.api.Explanations;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.explain.Paths.Located;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.relation.Answer;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.JudgmentRelation;
import dev.contractum.model.relation.Premise;
import dev.contractum.model.relation.Probe;
import dev.contractum.model.relation.Reducer;
import dev.contractum.model.relation.ReductionRelation;
import dev.contractum.model.relation.ReductionRule;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Explains the rules of a reduction relation, or of a judgment that is used as one. */
final class RuleExplanations implements Explanations {
  private static final int MOST_MATCHES = 10_000;

  private final Reducer relation;
  private final List<List<ReductionRule.Layer>> rules = new ArrayList<>();
  private final boolean isJudgment;

  RuleExplanations(Reducer relation) {
    this.relation = relation;
    isJudgment = relation instanceof JudgmentRelation;
    if (relation instanceof JudgmentRelation judgment) {
      judgment.judgment().rules().forEach(rule -> rules.add(List.of(rule)));
    } else {
      ((ReductionRelation) relation).reductionRules().forEach(rule -> rules.add(rule.layers()));
    }
  }

  /** A judgment's rules take a list of inputs and give a list of outputs. */
  private Object wrapped(Object term) {
    return isJudgment ? Lists.of(term) : term;
  }

  @Override
  public List<Miss> whyNot(Object term) {
    Set<Relation.Rule> fired = Collections.newSetFromMap(new IdentityHashMap<>());
    relation.steps(term).forEach(step -> fired.add(step.rule()));
    Prover prover = new Prover();
    Map<Clause, Near> nearest = new LinkedHashMap<>();
    for (List<ReductionRule.Layer> layers : rules) {
      Clause clause = layers.get(layers.size() - 1).clause();
      if (!fired.contains(clause.rule())) {
        nearest.merge(clause, miss(layers, wrapped(term), term, prover), Near::nearer);
      }
    }
    Collection<Near> all = nearest.values();
    return nearest.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -rank(entry.getValue(), all)))
        .map(entry -> asMiss(entry.getKey().rule(), entry.getValue()))
        .toList();
  }

  /**
   * A rule that only waits for a subterm to be reduced ranks below the rule that fails inside it,
   * and below the rule that would reduce it if the context reached it.
   */
  private static int rank(Near miss, Collection<Near> all) {
    if (all.stream().anyMatch(miss::isAwaitedBy)) {
      return Near.CONSTRAINT - 1;
    }
    boolean waits =
        miss.score() < Near.CONSTRAINT && all.stream().anyMatch(other -> other.liesInside(miss));
    return waits ? Math.min(miss.score(), Near.MISPLACED) : miss.score();
  }

  private Miss asMiss(Relation.Rule rule, Near near) {
    List<Integer> path =
        isJudgment && !near.path().isEmpty()
            ? near.path().subList(1, near.path().size())
            : near.path();
    return new Miss(
        rule,
        near.reason(),
        path,
        near.span() == null ? rule.span() : near.span(),
        near.bindings(),
        near.attempt() == null ? null : PlainNames.in(near.attempt()));
  }

  private Near miss(List<ReductionRule.Layer> layers, Object subject, Object whole, Prover prover) {
    Probe probe = new Probe(layers.get(0), whole);
    Near own = new ClauseMisses(probe, subject, prover).nearest();
    if (own != null) {
      return own;
    }
    if (layers.size() == 1) {
      return new Near(
          Integer.MAX_VALUE, "it gives only a result that an earlier rule gives", List.of());
    }
    List<ReductionRule.Layer> inner = layers.subList(1, layers.size());
    List<Located> places =
        parts(probe, subject, ShapeMisses.MOST_PLACES).stream().map(Part::place).toList();
    Pattern left = Patterns.core(probe.clause().left());
    String context = Patterns.show(left instanceof Pattern.InHole inHole ? inHole.context() : left);
    return new ShapeMisses(new Probe(inner.get(0), whole))
        .among(
            places,
            part -> miss(inner, part, whole, prover),
            inner.get(0).clause().left(),
            context,
            subject);
  }

  /**
   * A part that a shortcut or a closure hands to the rule inside it, with the shortcut's bindings.
   */
  private record Part(Located place, List<Named<Object>> bindings, Object around) {}

  private static List<Part> parts(Probe probe, Object subject, int limit) {
    Clause clause = probe.clause();
    Clause.Nesting nesting = Objects.requireNonNull(clause.nesting());
    List<Premise> premises = new ArrayList<>(clause.premises());
    premises.add(
        new Premise.Where(
            new Pattern.Named(nesting.result(), Pattern.Builtin.ANY),
            new Template.Quote(Paths.MARKER),
            false,
            null));
    Variables variables = new Variables(clause.left(), clause.premises());
    Template all =
        Variables.list(
            List.of(clause.right(), new Template.Variable(nesting.part()), variables.template()));
    List<Part> parts = new ArrayList<>();
    for (Object found : probe.results(subject, clause.left(), premises, all, limit)) {
      List<Object> three = Lists.toJava(found);
      List<Named<Object>> bindings = variables.named(three.get(2));
      bindings.removeIf(binding -> binding.name().equals(nesting.part().name()));
      parts.add(
          new Part(
              new Located(Paths.ofMarker(three.get(0)), three.get(1)), bindings, three.get(0)));
    }
    return parts;
  }

  @Override
  public Firing why(Object term, Step step) {
    Firing closest = new Firing(step.rule(), List.of(), List.of());
    for (List<ReductionRule.Layer> layers : rules) {
      if (layers.get(layers.size() - 1).clause().rule() != step.rule()) {
        continue;
      }
      List<Match> matches = matches(layers, wrapped(term), term);
      List<Match> same =
          matches.stream()
              .filter(
                  match ->
                      relation
                          .language()
                          .grammar()
                          .equivalent(match.result(), wrapped(step.result())))
              .toList();
      if (!same.isEmpty()) {
        return same.stream()
            .filter(match -> match.path().equals(step.redex()))
            .findFirst()
            .orElse(same.get(0))
            .firing()
            .get();
      }
      // A rule that invents a name, or has a side effect, need not give the same term twice.
      closest = matches.isEmpty() ? closest : matches.get(0).firing().get();
    }
    return closest;
  }

  private record Match(Object result, List<Integer> path, Supplier<Firing> firing) {}

  private List<Match> matches(List<ReductionRule.Layer> layers, Object subject, Object whole) {
    Probe probe = new Probe(layers.get(0), whole);
    List<Match> matches = new ArrayList<>();
    if (layers.size() == 1) {
      Clause clause = probe.clause();
      Variables left = new Variables(clause.left(), List.of());
      Variables all = new Variables(clause.left(), clause.premises());
      Template parts =
          Variables.list(
              List.of(
                  clause.right(),
                  left.template(),
                  all.template(),
                  ClauseMisses.marked(clause.left())));
      for (Object found :
          probe.results(subject, clause.left(), clause.premises(), parts, MOST_MATCHES)) {
        List<Object> four = Lists.toJava(found);
        matches.add(
            new Match(
                four.get(0),
                Paths.ofMarker(four.get(3)),
                () ->
                    new Firing(
                        clause.rule(), all.named(four.get(2)), uses(probe, left, four.get(1)))));
      }
      return matches;
    }
    for (Part part : parts(probe, subject, MOST_MATCHES)) {
      for (Match inner : matches(layers.subList(1, layers.size()), part.place().term(), whole)) {
        Supplier<Firing> firing =
            () -> {
              Firing own = inner.firing().get();
              List<Named<Object>> bindings = new ArrayList<>(own.bindings());
              bindings.addAll(part.bindings());
              return new Firing(own.rule(), bindings, own.uses());
            };
        matches.add(
            new Match(
                Paths.fill(part.around(), inner.result()),
                Paths.join(part.place().path(), inner.path()),
                firing));
      }
    }
    return matches;
  }

  /**
   * Runs the premises and the right side again under the left side's bindings, watching the calls.
   */
  private static List<Use> uses(Probe probe, Variables left, Object values) {
    Clause clause = probe.clause();
    List<Use> uses = new ArrayList<>();
    for (Premise premise : clause.premises()) {
      Span span =
          premise instanceof Premise.Where where
              ? where.span()
              : premise instanceof Premise.Condition condition ? condition.span() : null;
      if (span != null) {
        uses.add(new Use(ClauseMisses.text(span, ""), span, List.of()));
      }
    }
    Prover prover = new Prover();
    for (Probe.Call call :
        probe.callsIn(
            () -> probe.results(values, left.pattern(), clause.premises(), clause.right(), 1))) {
      if (!(call.result() instanceof Answer[] answers)) {
        uses.add(
            new Use(
                Variables.show(call.written()) + " = " + Variables.show(call.result()),
                null,
                List.of()));
      } else if (answers.length == 0) {
        uses.add(new Use(Variables.show(call.written()) + " does not hold", null, List.of()));
      } else {
        uses.add(
            new Use(
                Variables.show(answers[0].conclusion()),
                answers[0].rule().rule().span(),
                prover.prove(answers[0].judgment(), answers[0].inputs())));
      }
    }
    return uses.stream().distinct().toList();
  }
}
