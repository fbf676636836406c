package dev.contractum.model.check.solve;

import dev.contractum.model.check.generate.Grammars;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.Metafunction;
import dev.contractum.model.relation.Premise;
import dev.contractum.model.relation.ReductionRule.Layer;

/**
 * A clause as the solver weighs it.
 *
 * @param left the outline of its left side
 * @param burden a measure of how much further work it makes
 */
record Rule(Layer clause, Outline left, int burden, boolean isPicky) {
  private static final int HEAVY = 8;

  static Rule of(Layer in, Object definition, Grammars grammars) {
    Clause clause = in.clause();
    return new Rule(
        in,
        new Outline(clause.left(), grammars.of(in.language())),
        burden(clause, definition),
        definition instanceof Judgment && isPicky(clause));
  }

  /**
   * A rule that gives any output at all, as that for a call gives any type, only trades its goal
   * for harder ones. One that builds its output leaves smaller goals.
   */
  private static int burden(Clause clause, Object definition) {
    int goals = definition instanceof Metafunction ? calls(clause.right()) : 0;
    for (Premise premise : clause.premises()) {
      goals += premise instanceof Premise.Where ? 0 : 1;
    }
    if (goals == 0 || !(clause.right() instanceof Template.Sequence outputs)) {
      return goals;
    }
    for (Template.Item item : outputs.items()) {
      if (!(item.template() instanceof Template.Variable)) {
        return goals;
      }
    }
    return goals + HEAVY;
  }

  /** A rule with a condition often does not apply, so it is tried early to get its share. */
  private static boolean isPicky(Clause clause) {
    for (Premise premise : clause.premises()) {
      if (!(premise instanceof Premise.Holds)) {
        return true;
      }
    }
    return false;
  }

  private static int calls(Template template) {
    int calls = template instanceof Template.Apply ? 1 : 0;
    if (template instanceof Template.Sequence sequence) {
      for (Template.Item item : sequence.items()) {
        calls += calls(item.template());
      }
    }
    return calls;
  }
}
