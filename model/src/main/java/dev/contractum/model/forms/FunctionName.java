package dev.contractum.model.forms;

import dev.contractum.model.pattern.TermFunction;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Span;
import org.jspecify.annotations.Nullable;

/** What the name of a metafunction or a judgment means. */
public sealed interface FunctionName extends Binding {
  /** An expression for the {@link TermFunction}. */
  Expr value(@Nullable Span use);

  @Override
  default Expr reference(Syntax identifier, Scope scope) {
    return value(identifier.span());
  }

  /** A metafunction of the model. */
  record OfMetafunction(Variable variable) implements FunctionName {
    @Override
    public Expr value(@Nullable Span use) {
      return new Expr.Ref(variable, use);
    }
  }

  /** A judgment; the mode is as {@link Judgment#mode} gives it. */
  record OfJudgment(Variable variable, LanguageName language, @Nullable String mode)
      implements FunctionName {
    @Override
    public Expr value(@Nullable Span use) {
      return new Expr.Ref(variable, use);
    }
  }

  /** A metafunction that Redex provides. */
  record BuiltIn(TermFunction function) implements FunctionName {
    @Override
    public Expr value(@Nullable Span use) {
      return new Expr.Literal(function);
    }
  }
}
