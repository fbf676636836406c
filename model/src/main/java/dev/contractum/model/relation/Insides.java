package dev.contractum.model.relation;

import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.relation.ReductionRule.Domain;
import dev.contractum.model.relation.ReductionRule.Layer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens definitions to whoever generates terms for them. */
public final class Insides {
  private Insides() {}

  /** The clauses of a metafunction or a judgment, in order. */
  public static List<Layer> clauses(Object definition) {
    Judgment judgment = judgment(definition);
    List<Layer> clauses = new ArrayList<>();
    for (Case each : judgment != null ? judgment.cases() : ((Metafunction) definition).cases()) {
      clauses.add(new Layer(each.clause, each.links, each.language));
    }
    return clauses;
  }

  private static @Nullable Judgment judgment(Object definition) {
    return definition instanceof JudgmentRelation relation
        ? relation.judgment
        : definition instanceof Judgment judgment ? judgment : null;
  }

  /**
   * The patterns that a relation's term, or a judgment's or metafunction's arguments, must match.
   */
  public static List<Domain> domains(Object definition) {
    List<Domain> domains = new ArrayList<>();
    if (definition instanceof ReductionRelation relation) {
      for (ReductionRule rule : relation.reductionRules()) {
        Domain domain = rule.domain();
        if (domain != null && domains.stream().noneMatch(known -> known == domain)) {
          domains.add(domain);
        }
      }
      return domains;
    }
    Judgment judgment = judgment(definition);
    Constraint.Check check =
        judgment != null ? judgment.inputCheck() : ((Metafunction) definition).domain();
    if (check != null) {
      Pattern pattern = check.constraint.pattern();
      pattern =
          definition instanceof JudgmentRelation ? Patterns.children(pattern).get(0) : pattern;
      domains.add(new Domain(pattern, pattern, check.links, check.language));
    }
    return domains;
  }

  /**
   * Sets the observer of the model that the language belongs to, and gives the one before. Earlier
   * results are forgotten, so that what the observer hears does not depend on them.
   */
  public static @Nullable Observer observe(CompiledLanguage language, @Nullable Observer observer) {
    Observer earlier = language.session.observer;
    language.session.observer = observer;
    language.session.era++;
    return earlier;
  }
}
