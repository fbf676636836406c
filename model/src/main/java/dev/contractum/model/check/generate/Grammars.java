package dev.contractum.model.check.generate;

import dev.contractum.model.relation.CompiledLanguage;
import java.util.IdentityHashMap;

/** The sorts of each language of one model. */
public final class Grammars {
  private final IdentityHashMap<CompiledLanguage, Sorts> sorts = new IdentityHashMap<>();

  public Sorts of(CompiledLanguage language) {
    return sorts.computeIfAbsent(language, Sorts::new);
  }
}
