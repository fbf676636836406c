package dev.contractum.model.explain;

import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.Derivation;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.Probe;
import dev.contractum.model.relation.ReductionRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks a derivation that the model has written out, and says at which rule it goes wrong. */
final class DerivationCheck {
  private DerivationCheck() {}

  /** The derivation as a proof, in which each step that the rules do not allow has its reason. */
  static Proof of(Derivation derivation, List<Judgment> allowed) {
    Object head = derivation.conclusion() instanceof Pair pair ? pair.car : null;
    Judgment judgment =
        allowed.stream().filter(each -> each.name().equals(head)).findFirst().orElse(null);
    if (judgment == null) {
      String names =
          allowed.stream()
              .map(each -> each.name().name())
              .distinct()
              .collect(Collectors.joining(" or "));
      return unchecked(derivation, null, "this is not a judgment of " + names);
    }
    List<ReductionRule.Layer> named =
        judgment.rules().stream()
            .filter(rule -> rule.clause().rule().name().equals(derivation.rule()))
            .toList();
    if (named.isEmpty()) {
      return unchecked(
          derivation, null, judgment.name() + " has no rule named \"" + derivation.rule() + "\"");
    }
    if (judgment.mode() != null) {
      return unchecked(
          derivation,
          named.get(0).clause().rule(),
          derivation.isValidIn(judgment) ? "" : "the judgment's rules give no such derivation");
    }
    List<Proof> trials = named.stream().map(rule -> byRule(derivation, rule)).toList();
    return trials.stream()
        .max(Comparator.comparing(Proof::holds).thenComparing(trial -> trial.failure().isEmpty()))
        .orElseThrow();
  }

  /** Such a rule matches the conclusion's positions and the premises, and lists their judgments. */
  private static Proof byRule(Derivation derivation, ReductionRule.Layer rule) {
    List<Object> parts = new ArrayList<>(List.of(((Pair) derivation.conclusion()).cdr));
    derivation.premises().forEach(premise -> parts.add(premise.conclusion()));
    Object subject = Lists.from(parts);
    Clause clause = rule.clause();
    List<Object> results = clause.results(rule.language(), rule.links(), subject);
    if (results.isEmpty()) {
      Near miss = new ClauseMisses(new Probe(rule, subject), subject, new Prover()).nearest();
      boolean byCondition = miss != null && miss.score() >= Near.PREMISE;
      return unchecked(
          derivation,
          clause.rule(),
          miss != null && byCondition
              ? miss.reason()
              : "the conclusion and its premises do not have the form of " + clause.description());
    }
    List<Judgment> judgments =
        Lists.toJava(results.get(0)).stream().map(Judgment.class::cast).toList();
    List<Proof> premises = derivation.premises().stream().map(each -> of(each, judgments)).toList();
    boolean holds = premises.stream().allMatch(Proof::holds);
    return new Proof(derivation.conclusion(), clause.rule(), premises, holds, "");
  }

  /** A step with a verdict of its own, over its premises as they were written. */
  private static Proof unchecked(
      Derivation derivation, Relation.@Nullable Rule rule, String failure) {
    return new Proof(
        derivation.conclusion(),
        rule != null ? rule : new Relation.Rule(derivation.rule(), null),
        derivation.premises().stream().map(each -> unchecked(each, null, "")).toList(),
        failure.isEmpty(),
        failure);
  }
}
