package dev.contractum.model.explain;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.relation.Probe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Says why a pattern refuses a term that has its shape: a repeated name, a {@code _!_} or a guard.
 */
final class ConstraintMisses {
  private final Probe probe;
  private final Pattern pattern;
  private final Object term;

  ConstraintMisses(Probe probe, Pattern pattern, Object term) {
    this.probe = probe;
    this.pattern = pattern;
    this.term = term;
  }

  Near nearest() {
    Pattern unguarded =
        rewrite(
            pattern,
            part -> part instanceof Pattern.SideCondition guarded ? guarded.pattern() : part);
    Near near = ifMatches(unguarded, "the side condition in the pattern is false");
    Pattern indistinct =
        rewrite(
            unguarded,
            part -> part instanceof Pattern.Distinct distinct ? distinct.pattern() : part);
    for (Pattern part : Patterns.parts(unguarded)) {
      if (near == null && part instanceof Pattern.Distinct distinct) {
        near =
            ifMatches(
                indistinct, "the terms that " + distinct.name() + " matches are not all different");
      }
    }
    List<Symbol> names = Patterns.names(indistinct);
    for (Symbol name : new LinkedHashSet<>(names)) {
      if (near == null && Collections.frequency(names, name) > 1) {
        near = ifTwoValues(indistinct, name);
      }
    }
    return near != null
        ? near
        : new Near(
            Near.CONSTRAINT,
            "the names that occur twice in the pattern stand for different terms",
            List.of());
  }

  private static Pattern rewrite(Pattern whole, UnaryOperator<Pattern> change) {
    return new Patterns.Rewrite() {
      @Override
      protected Pattern rewrite(Pattern part) {
        return change.apply(part);
      }
    }.apply(whole);
  }

  private @Nullable Near ifMatches(Pattern weaker, String reason) {
    Variables variables = new Variables(weaker, List.of());
    List<Object> found = probe.results(term, weaker, List.of(), variables.template(), 1);
    return found.isEmpty()
        ? null
        : new Near(Near.CONSTRAINT, reason, List.of(), null, variables.named(found.get(0)), null);
  }

  /**
   * Gives each occurrence of the name a name of its own, and reports their values if that matches.
   */
  private @Nullable Near ifTwoValues(Pattern whole, Symbol name) {
    List<Template> occurrences = new ArrayList<>();
    Pattern apart =
        rewrite(
            whole,
            part -> {
              if (!(part instanceof Pattern.Named named) || named.name() != name) {
                return part;
              }
              Symbol own = Symbol.uninterned(name.name());
              occurrences.add(new Template.Variable(own));
              return new Pattern.Named(own, named.pattern());
            });
    List<Object> found = probe.results(term, apart, List.of(), Variables.list(occurrences), 1);
    if (found.isEmpty()) {
      return null;
    }
    List<String> values =
        Lists.toJava(found.get(0)).stream().distinct().map(Variables::show).toList();
    String must =
        name.name().startsWith("...")
            ? " must repeat equally often everywhere, but repeats "
            : " must be the same term everywhere, but is ";
    return new Near(Near.CONSTRAINT, name + must + String.join(" and ", values), List.of());
  }
}
