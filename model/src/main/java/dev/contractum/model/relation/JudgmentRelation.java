package dev.contractum.model.relation;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A judgment with one input and one output, seen as a relation. */
public final class JudgmentRelation extends Reducer {
  final Judgment judgment;

  JudgmentRelation(Judgment judgment) {
    this.judgment = judgment;
  }

  public Judgment judgment() {
    return judgment;
  }

  @Override
  public CompiledLanguage language() {
    return judgment.language();
  }

  @Override
  public List<Clause> clauses() {
    List<Clause> clauses = new ArrayList<>();
    for (Case each : judgment.cases()) {
      clauses.add(each.clause);
    }
    return clauses;
  }

  @Override
  public List<Reduct> reduce(Object term) {
    List<Reduct> reducts = new ArrayList<>();
    for (Answer answer : judgment.answers(Lists.of(term), false)) {
      Clause rule = answer.rule();
      reducts.add(new Reduct(rule, 0, rule.rule().name(), ((Pair) answer.outputs()).car));
    }
    Collections.reverse(reducts);
    return reducts;
  }

  @Override
  public String toString() {
    return judgment.toString();
  }
}
