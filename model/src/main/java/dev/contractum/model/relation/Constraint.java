package dev.contractum.model.relation;

import dev.contractum.model.pattern.Mismatch;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Recognizer;
import dev.contractum.model.pattern.Template;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that a contract or a domain demands.
 *
 * @param condition a term over the pattern's variables that must not be false
 */
public record Constraint(Pattern pattern, @Nullable Template condition) {
  /** The constraint under one language. It is compiled at first use. */
  static final class Check {
    final Constraint constraint;
    final Object[] links;
    final CompiledLanguage language;
    private @Nullable Recognizer recognizer;
    private final @Nullable Clause clause;

    Check(Constraint constraint, Object[] links, CompiledLanguage language) {
      this.constraint = constraint;
      this.links = links;
      this.language = language;
      Template condition = constraint.condition;
      clause =
          condition == null
              ? null
              : Clause.query(
                  constraint.pattern,
                  List.of(new Premise.Condition(condition, null)),
                  new Template.Quote(true));
    }

    boolean test(Object term) {
      if (clause != null) {
        return clause.holds(language, links, term);
      }
      if (recognizer == null) {
        recognizer = language.grammar().recognizer(constraint.pattern, Arrays.asList(links));
      }
      return recognizer.test(term);
    }

    /** For a term that fails: its smallest part at fault, unless the whole is. */
    @Nullable String fault(Object term) {
      Mismatch mismatch = Mismatch.find(constraint.pattern, term, language.grammar());
      return mismatch.path().isEmpty() ? null : mismatch.describe();
    }
  }
}
