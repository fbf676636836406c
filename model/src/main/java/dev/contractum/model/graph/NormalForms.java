package dev.contractum.model.graph;

import dev.contractum.model.api.Language;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells values from stuck terms by a language's own non-terminal for values. */
final class NormalForms {
  private static final List<String> VALUE_NAMES = List.of("v", "V", "value");
  private static final int MOST_SUBTERMS = 200;

  private NormalForms() {}

  /**
   * A normal form that is no value is stuck only if it is the sort of thing that could have been
   * one: some non-terminal must take both it and a value inside it. A machine's state is not.
   */
  static NodeKind classify(Language language, Object term) {
    List<String> names = language.nonTerminals();
    String values = VALUE_NAMES.stream().filter(names::contains).findFirst().orElse(null);
    if (values == null) {
      return NodeKind.NORMAL_FORM;
    }
    if (language.matches(values, term)) {
      return NodeKind.VALUE;
    }
    Object sample = valueInside(language, values, term);
    List<String> sorts = new ArrayList<>(names);
    sorts.removeIf(name -> !language.matches(name, term));
    boolean hasOwnSort = sample != null && sorts.removeIf(name -> !language.matches(name, sample));
    if (hasOwnSort
        && term instanceof Pair pair
        && pair.car instanceof Symbol tag
        && language.literals().contains(tag)) {
      // Where a keyword may also be a variable, (store …) passes for an application by accident.
      sorts.removeIf(name -> language.matches(name, tag) && !language.matches(values, tag));
    }
    sorts.removeIf(name -> language.matches(name, nonsense(language)));
    return sorts.isEmpty() ? NodeKind.NORMAL_FORM : NodeKind.STUCK;
  }

  /** A term that only a non-terminal for arbitrary data takes; such a one says nothing of sorts. */
  private static Object nonsense(Language language) {
    Symbol keyword =
        language.literals().stream()
            .max(
                Comparator.comparingInt((Symbol word) -> word.name().length())
                    .thenComparing(Symbol::name))
            .orElse(Symbol.of("x"));
    return Lists.of(Constant.EMPTY, Lists.of(Constant.EMPTY), keyword);
  }

  private static @Nullable Object valueInside(Language language, String values, Object term) {
    List<Object> subterms = Lists.toJava(term);
    for (int i = 0; i < Math.min(subterms.size(), MOST_SUBTERMS); i++) {
      if (language.matches(values, subterms.get(i))) {
        return subterms.get(i);
      }
      subterms.addAll(Lists.toJava(subterms.get(i)));
    }
    return null;
  }
}
