package dev.contractum.model.relation;

import dev.contractum.model.pattern.Pattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule of a reduction relation.
 *
 * @param layers the shortcuts and closures around the rule, outermost first, and then the rule
 */
public record ReductionRule(List<Layer> layers, @Nullable Domain domain) {
  /** A clause with its links, in a language. Rules that share a layer object share its matching. */
  @SuppressWarnings("ArrayRecordComponent") // Compared by identity.
  public record Layer(Clause clause, Object[] links, CompiledLanguage language) {}

  /** What the terms before and after a step must match. */
  @SuppressWarnings("ArrayRecordComponent") // Compared by identity.
  public record Domain(Pattern before, Pattern after, Object[] links, CompiledLanguage language) {}

  public Clause clause() {
    return layers.get(layers.size() - 1).clause();
  }

  public String name() {
    return clause().rule().name();
  }

  public ReductionRule inside(Layer layer, @Nullable Domain newDomain) {
    List<Layer> all = new ArrayList<>(List.of(layer));
    all.addAll(layers);
    return new ReductionRule(all, newDomain);
  }
}
