package dev.contractum.model.check.generate;

import dev.contractum.model.relation.Insides;
import dev.contractum.model.relation.ReductionRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a relation or a metafunction may be applied to: the terms in all of some sorts. */
public record Domain(List<Sort> sorts) {
  public static final Domain ANY = new Domain(List.of());

  public static Domain of(Object definition, Grammars grammars) {
    List<Sort> sorts = new ArrayList<>();
    for (ReductionRule.Domain domain : Insides.domains(definition)) {
      sorts.add(grammars.of(domain.language()).of(domain.before(), Arrays.asList(domain.links())));
    }
    return new Domain(sorts);
  }

  public boolean contains(Object term) {
    for (Sort sort : sorts) {
      if (!sort.contains(term)) {
        return false;
      }
    }
    return true;
  }
}
