package dev.contractum.model.explain;

import dev.contractum.model.api.Named;
import dev.contractum.model.api.Proof;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes {@code x«12»} as {@code x} throughout terms that are shown together, such as a rule's
 * bindings, unless one of them also holds another {@code x}.
 */
final class PlainNames {
  /** Terms larger than this, taken together, keep their marks. */
  private static final int MOST_PAIRS = 50_000;

  private final Set<Symbol> ambiguous = new HashSet<>();
  private int pairs;

  private PlainNames() {}

  static List<Named<Object>> in(List<Named<Object>> bindings) {
    PlainNames names = new PlainNames();
    bindings.forEach(binding -> names.survey(binding.value(), new HashMap<>()));
    return bindings.stream()
        .map(binding -> new Named<>(binding.name(), names.rename(binding.value())))
        .toList();
  }

  static Proof in(Proof proof) {
    PlainNames names = new PlainNames();
    names.survey(proof);
    return names.pairs > MOST_PAIRS ? proof : names.rename(proof);
  }

  static Object inTerm(Object term) {
    PlainNames names = new PlainNames();
    names.survey(term, new HashMap<>());
    return names.rename(term);
  }

  private static Symbol stem(Symbol symbol) {
    int mark = symbol.isNumbered() ? symbol.name().lastIndexOf('«') : 0;
    return mark > 0 ? Symbol.of(symbol.name().substring(0, mark)) : symbol;
  }

  private void survey(Proof proof) {
    if (pairs <= MOST_PAIRS) {
      survey(proof.conclusion(), new HashMap<>());
      proof.premises().forEach(this::survey);
    }
  }

  private void survey(Object term, Map<Symbol, Symbol> firstByStem) {
    Object rest = term;
    for (; rest instanceof Pair pair && pairs++ <= MOST_PAIRS; rest = pair.cdr) {
      survey(pair.car, firstByStem);
    }
    if (rest instanceof Symbol symbol) {
      Symbol first = firstByStem.putIfAbsent(stem(symbol), symbol);
      if (first != null && !first.equals(symbol)) {
        ambiguous.add(first);
        ambiguous.add(symbol);
      }
    }
  }

  private Proof rename(Proof proof) {
    return new Proof(
        rename(proof.conclusion()),
        proof.rule(),
        proof.premises().stream().map(this::rename).toList(),
        proof.holds(),
        proof.failure());
  }

  private Object rename(Object term) {
    if (pairs <= MOST_PAIRS && term instanceof Pair pair) {
      return new Pair(rename(pair.car), rename(pair.cdr));
    }
    return pairs <= MOST_PAIRS && term instanceof Symbol symbol && !ambiguous.contains(symbol)
        ? stem(symbol)
        : term;
  }
}
