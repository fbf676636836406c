package dev.contractum.model.load;

import dev.contractum.model.api.Language;
import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.List;

/** A relation whose steps are those that a model's {@code #:reduce} function gives. */
record ReducedRelation(Relation base, Procedure reduce) implements Relation {
  @Override
  public Language language() {
    return base.language();
  }

  @Override
  public List<Rule> rules() {
    return base.rules();
  }

  /** A step that the relation itself takes keeps its rule and its redex. */
  @Override
  public List<Step> steps(Object term) {
    Object given = reduce.call(base, term);
    if (!Lists.isList(given)) {
      throw malformed(given);
    }
    List<Step> own = base.steps(term);
    List<Step> steps = new ArrayList<>();
    for (Object entry : Lists.toJava(given)) {
      if (!Lists.isList(entry) || Lists.length(entry) != 2) {
        throw malformed(given);
      }
      List<Object> parts = Lists.toJava(entry);
      String name = parts.get(0) instanceof String text ? text : "";
      Object key = language().key(parts.get(1));
      steps.add(
          own.stream()
              .filter(step -> step.name().equals(name) && language().key(step.result()).equals(key))
              .findFirst()
              .orElseGet(() -> new Step(ruleNamed(name), name, parts.get(1), List.of())));
    }
    return steps;
  }

  private Rule ruleNamed(String name) {
    return rules().stream()
        .filter(rule -> rule.name().equals(name))
        .findFirst()
        .orElseGet(() -> new Rule(name, null));
  }

  private static ModelError malformed(Object given) {
    return new ModelError(
        ModelError.CONTRACT,
        "traces: #:reduce must return a list of (name term) lists, and returned "
            + Printer.brief(given));
  }
}
