package dev.contractum.model.forms;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.Set;

/**
 * What the name of a language means.
 *
 * @param nonTerminals every name of a non-terminal, by which patterns are read
 */
public record LanguageName(String name, Variable variable, Set<Symbol> nonTerminals)
    implements Binding {
  /** The language that an operand of a form names; a located error if it names none. */
  public static LanguageName of(Syntax operand, Syntax form, Scope scope) {
    if (scope.resolve(operand) instanceof LanguageName language) {
      return language;
    }
    throw operand
        .error(Shapes.nameOf(form) + ": expected an identifier defined by define-language")
        .withHint("a language is defined before whatever uses it, or required from its module");
  }

  @Override
  public Expr reference(Syntax identifier, Scope scope) {
    return new Expr.Ref(variable, identifier.span());
  }

  /** An expression for the {@link CompiledLanguage}. */
  public Expr value() {
    return Expr.ref(variable);
  }
}
