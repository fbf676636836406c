package dev.contractum.model.relation;

import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import java.util.ArrayList;
import java.util.List;

/** Whatever takes steps: a reduction relation, or a judgment from one input to one output. */
public abstract class Reducer implements Relation {
  Reducer() {}

  @Override
  public abstract CompiledLanguage language();

  public abstract List<Clause> clauses();

  /** Every result of one step, in Redex's order. */
  public abstract List<Reduct> reduce(Object term);

  @Override
  public final List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    for (Clause clause : clauses()) {
      rules.add(clause.rule());
    }
    return rules;
  }

  @Override
  public final List<Step> steps(Object term) {
    List<Reduct> reducts = reduce(term);
    List<Step> steps = new ArrayList<>(reducts.size());
    for (Reduct reduct : reducts) {
      List<Integer> redex = new RedexPath(term, reduct, this instanceof JudgmentRelation);
      steps.add(new Step(reduct.clause.rule(), reduct.name(), reduct.term, redex));
    }
    return steps;
  }
}
