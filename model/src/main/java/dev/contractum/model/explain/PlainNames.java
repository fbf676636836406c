package dev.contractum.model.explain;

import dev.contractum.model.api.Named;
import dev.contractum.model.api.Proof;
import dev.contractum.model.binding.FreshMarks;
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
  private final FreshMarks marks = new FreshMarks(MOST_PAIRS);

  private PlainNames() {}

  static List<Named<Object>> in(List<Named<Object>> bindings) {
    PlainNames names = new PlainNames();
    bindings.forEach(binding -> names.survey(binding.value()));
    return bindings.stream()
        .map(binding -> new Named<>(binding.name(), names.rename(binding.value())))
        .toList();
  }

  static Proof in(Proof proof) {
    PlainNames names = new PlainNames();
    names.survey(proof);
    return names.marks.gaveUp() ? proof : names.rename(proof);
  }

  static Object inTerm(Object term) {
    PlainNames names = new PlainNames();
    names.survey(term);
    return names.rename(term);
  }

  private void survey(Proof proof) {
    if (!marks.gaveUp()) {
      survey(proof.conclusion());
      proof.premises().forEach(this::survey);
    }
  }

  private void survey(Object term) {
    Map<Symbol, Symbol> firstByStem = new HashMap<>();
    marks.survey(
        term,
        symbol -> {
          Symbol first = firstByStem.putIfAbsent(FreshMarks.stem(symbol), symbol);
          if (first != null && !first.equals(symbol)) {
            ambiguous.add(first);
            ambiguous.add(symbol);
          }
        });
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
    return marks.gaveUp() ? term : FreshMarks.strip(term, symbol -> !ambiguous.contains(symbol));
  }
}
