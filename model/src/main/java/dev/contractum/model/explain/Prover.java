package dev.contractum.model.explain;

import dev.contractum.model.api.Proof;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.relation.Answer;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.Premise;
import dev.contractum.model.relation.Probe;
import dev.contractum.model.relation.ReductionRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds derivations, and for a judgment that fails the attempt that gets deepest. */
final class Prover {
  private final IdentityHashMap<Answer, Proof> proofs = new IdentityHashMap<>();
  private final Map<List<Object>, Proof> attempts = new HashMap<>();

  List<Proof> prove(Judgment judgment, Object inputs) {
    Answer[] answers = judgment.answers(inputs, true);
    return answers.length == 0
        ? List.of(PlainNames.in(attempt(judgment, inputs)))
        : Arrays.stream(answers).map(this::proof).map(PlainNames::in).toList();
  }

  private Proof proof(Answer answer) {
    Proof proof = proofs.get(answer);
    if (proof == null) {
      proof =
          new Proof(
              answer.conclusion(),
              answer.rule().rule(),
              answer.premises().stream().map(this::proof).toList(),
              true,
              "");
      proofs.put(answer, proof);
    }
    return proof;
  }

  /** How many nodes lie on the way to the premise that broke. */
  static int depth(@Nullable Proof attempt) {
    int depth = 0;
    for (Proof at = attempt; at != null && !at.holds(); depth++) {
      at = at.premises().isEmpty() ? null : at.premises().get(at.premises().size() - 1);
    }
    return depth;
  }

  /** For inputs on which the judgment has no answer. */
  Proof attempt(Judgment judgment, Object inputs) {
    List<Object> goal = List.of(judgment, inputs);
    Proof known = attempts.get(goal);
    if (known == null) {
      known = deepest(judgment, inputs);
      attempts.put(goal, known);
    }
    return known;
  }

  private Proof deepest(Judgment judgment, Object inputs) {
    Near best = null;
    Probe nearest = null;
    for (ReductionRule.Layer rule : judgment.rules()) {
      Probe probe = new Probe(rule, inputs);
      Near miss = new ClauseMisses(probe, inputs, this).nearest();
      if (miss != null && (best == null || isDeeper(miss, best))) {
        best = miss;
        nearest = probe;
      }
    }
    Object conclusion = judgment.conclusion(inputs, Constant.EMPTY);
    if (best == null || nearest == null) {
      return new Proof(conclusion, null, List.of(), false, "the judgment has no rule");
    }
    if (best.score() < Near.PREMISE) {
      String closest =
          "; nearest is " + nearest.clause().description() + ", where " + best.reason();
      return new Proof(
          conclusion,
          null,
          List.of(),
          false,
          "no rule's conclusion matches" + (best.score() > 0 ? closest : ""));
    }
    List<Proof> premises = held(nearest, inputs, best.score() - Near.PREMISE);
    if (best.attempt() != null) {
      premises.add(best.attempt());
    }
    return new Proof(
        conclusion,
        nearest.clause().rule(),
        premises,
        false,
        best.attempt() == null ? best.reason() : "");
  }

  private static boolean isDeeper(Near miss, Near best) {
    int difference = depth(miss.attempt()) - depth(best.attempt());
    return difference != 0 ? difference > 0 : miss.score() > best.score();
  }

  /** A derivation of each judgment among the premises up to the failing one, that one included. */
  private List<Proof> held(Probe probe, Object inputs, int failing) {
    List<Proof> found = new ArrayList<>();
    ClauseMisses clause = new ClauseMisses(probe, inputs, this);
    for (int i = 0; i <= failing; i++) {
      if (probe.clause().premises().get(i) instanceof Premise.Holds holds) {
        for (Object row : clause.rows(holds, failing)) {
          Answer[] answers = probe.judgment(holds).answers(row, true);
          if (answers.length == 0) {
            break;
          }
          found.add(proof(answers[0]));
        }
      }
    }
    return found;
  }
}
