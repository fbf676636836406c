package dev.contractum.model.forms;

import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.CompiledLanguage;
import java.util.List;

/** A pattern that stands in an expression, with what it takes to match it when that runs. */
public final class PatternQuery {
  /** The pattern with the values that it needs. */
  public final class Ready {
    private final CompiledLanguage language;
    private final Object[] links;

    private Ready(CompiledLanguage language, Object[] links) {
      this.language = language;
      this.links = links;
    }

    public CompiledLanguage language() {
      return language;
    }

    /** For each match, the list of the variables' values. */
    public List<Object> matches(Object term) {
      return bindings.results(language, links, term);
    }

    public boolean test(Object term) {
      return test.holds(language, links, term);
    }
  }

  private final LanguageName language;
  private final Links links = Links.delayed();
  private final PatternVariables variables;
  private final Pattern pattern;
  private final Clause bindings;
  private final Clause test;

  public PatternQuery(Syntax form, Syntax languageName, Syntax source, Scope scope) {
    language = LanguageName.of(languageName, form, scope);
    PatternParser parser = new PatternParser(form, language.nonTerminals(), scope, links, true);
    pattern = parser.parse(source);
    variables = parser.variables();
    bindings = Clause.query(pattern, List.of(), variables.values());
    test = Clause.query(Patterns.withoutIdleNames(pattern), List.of(), new Template.Quote(true));
  }

  public Pattern pattern() {
    return pattern;
  }

  public PatternVariables variables() {
    return variables;
  }

  /** An expression for the {@link Ready} pattern. Ask once. */
  public Expr ready() {
    return Expr.invoke(
        values -> new Ready((CompiledLanguage) values[0], (Object[]) values[1]),
        null,
        language.value(),
        links.array());
  }
}
