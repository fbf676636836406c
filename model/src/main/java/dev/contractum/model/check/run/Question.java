package dev.contractum.model.check.run;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.relation.Insides;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to check, in the model's own names, so that each load of the model can read it.
 *
 * @param language null for the relation's, or else the one that knows the pattern best
 * @param property the name of a {@link BuiltIn}, or of a predicate in the model
 * @param values the pattern of the normal forms that are not stuck; null for the usual one
 * @param other the second relation of {@code agrees}
 * @param limit how many states a built-in property follows from one term
 */
public record Question(
    @Nullable String relation,
    @Nullable String language,
    String pattern,
    String property,
    @Nullable String values,
    @Nullable String other,
    int limit) {
  public static final int DEFAULT_LIMIT = 200;

  /** The model's functions of one argument, those that look like predicates first. */
  public static List<String> predicates(Model model) {
    return model.definitions().stream()
        .filter(named -> named.value() instanceof Procedure function && function.accepts(1))
        .map(named -> named.name())
        .sorted(Comparator.comparing(name -> !name.endsWith("?")))
        .toList();
  }

  /** A relation's domain as a pattern; null if it has none. */
  public static @Nullable String usualPattern(Relation relation) {
    return Insides.domains(relation).stream()
        .map(domain -> Patterns.show(domain.before()))
        .findFirst()
        .orElse(null);
  }

  /** Whether the model defines every name in the question, without its {@code main} submodule. */
  public boolean isAnsweredBy(Model model) {
    return (BuiltIn.named(property) != null || model.value(property) != null)
        && Stream.of(relation, language, other)
            .allMatch(name -> name == null || model.value(name) != null);
  }

  /** The question does not suit the model. */
  public static final class Unanswerable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unanswerable(String message) {
      super(message, null, false, false);
    }
  }
}
