package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Values;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.eval.Evaluator;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Definer;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Macro;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.special.Definitions;
import dev.contractum.model.racket.special.Lambdas;
import dev.contractum.model.reader.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forms that define macros, and those that macros are written with. */
public final class MacroForms extends ListedLibrary {
  public MacroForms() {
    super(
        """
        define-syntax define-syntaxes define-syntax-rule define-syntax-parameter syntax-parameterize
        let-syntax letrec-syntax begin-for-syntax define-for-syntax define-values-for-syntax
        syntax-rules syntax-id-rules syntax-case syntax-case* with-syntax with-syntax*
        define/with-syntax syntax syntax/loc quasisyntax quasisyntax/loc quote-syntax unsyntax
        unsyntax-splicing
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    return switch (name) {
      case "define-syntax", "define-syntax-parameter" -> (Definer) MacroForms::defineSyntax;
      case "define-syntaxes" -> (Definer) MacroForms::defineSyntaxes;
      case "define-syntax-rule" -> (Macro) MacroForms::defineRule;
      case "syntax-parameterize" -> (Form) (form, scope) -> parameterize(form, scope, 0);
      case "let-syntax", "letrec-syntax" ->
          (Form) (form, scope) -> letSyntax(form, scope, name.startsWith("letrec"));
      case "begin-for-syntax" -> (Definer) MacroForms::beginForSyntax;
      case "define-for-syntax" -> forSyntax("(begin-for-syntax (define $@0))");
      case "define-values-for-syntax" -> forSyntax("(begin-for-syntax (define-values $@0))");
      case "syntax-id-rules" ->
          (Form)
              (form, scope) ->
                  new Expr.Literal(new UserSyntax.Setter(new SyntaxRules(form, scope)));
      case "syntax-rules" -> (Form) (form, scope) -> new Expr.Literal(new SyntaxRules(form, scope));
      case "syntax-case", "syntax-case*" ->
          (Form) (form, scope) -> SyntaxCase.syntaxCase(form, scope, name.endsWith("*") ? 3 : 2);
      case "with-syntax", "with-syntax*" ->
          (Form) (form, scope) -> SyntaxCase.withSyntax(form, scope, name.endsWith("*"));
      case "define/with-syntax" ->
          (Definer) (form, body) -> SyntaxCase.define(form, body, Dialect.plain(List.of()));
      case "syntax", "syntax/loc", "quasisyntax", "quasisyntax/loc" ->
          (Form)
              (form, scope) ->
                  SyntaxCase.template(form, scope, name.startsWith("quasi"), name.endsWith("/loc"));
      case "quote-syntax" -> (Form) SyntaxCase::quoteSyntax;
      case "unsyntax", "unsyntax-splicing" -> new Binding.Auxiliary(name);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Macro forSyntax(String template) {
    return (form, scope) ->
        new Quasi(form, scope).build(template, Shapes.operands(form, 2, "name value"));
  }

  /** The macro whose transformer is the value of an expression. */
  public static Macro macro(Syntax transformer, Scope scope) {
    return new UserSyntax(() -> evaluate(transformer, scope));
  }

  private static Object evaluate(Syntax expression, Scope scope) {
    return Evaluator.evaluate(scope.forTransformer().expand(expression));
  }

  private static void defineSyntax(Syntax form, Body body) {
    List<Syntax> parts = Shapes.operands(form, 2, "name transformer");
    Scope scope = body.scope();
    Binding binding = form.startsWith("define-syntax") ? renamed(parts.get(1), scope) : null;
    if (binding == null) {
      binding =
          new UserSyntax(
              () ->
                  Evaluator.evaluate(
                      Definitions.value(
                          form, parts.get(0), Shapes.from(parts, 1), scope.forTransformer())));
    }
    body.define(Lambdas.nameIn(parts.get(0)), binding);
  }

  /** The very binding that a rename stands for, so that Redex's forms see through it too. */
  private static @Nullable Binding renamed(Syntax transformer, Scope scope) {
    if (scope.isUseOf(transformer, "make-rename-transformer")
        && Lists.length(transformer.datum()) == 2) {
      Syntax target = transformer.items().get(1);
      return scope.isUseOf(target, "syntax") && Lists.length(target.datum()) == 2
          ? scope.resolve(target.items().get(1))
          : null;
    }
    return null;
  }

  private static void defineSyntaxes(Syntax form, Body body) {
    List<Syntax> parts = Shapes.operands(form, 2, 2, "(name ...) transformers");
    List<Syntax> names = parts.get(0).items();
    Object[] values = Values.in(evaluate(parts.get(1), body.scope()));
    if (values.length != names.size()) {
      throw form.error(
          "define-syntaxes: expected " + names.size() + " values, received " + values.length);
    }
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      body.define(names.get(i), new UserSyntax(() -> value));
    }
  }

  private static Syntax defineRule(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, 2, "(name . pattern) template");
    return new Quasi(form, scope)
        .build(
            "(define-syntax $0 (syntax-rules () [$1 $2]))",
            Lambdas.nameIn(parts.get(0)),
            parts.get(0),
            parts.get(1));
  }

  private static Expr letSyntax(Syntax form, Scope scope, boolean recursive) {
    String usage = "([name transformer] ...) body ...+";
    List<Syntax> parts = Shapes.operands(form, 2, usage);
    Scope inner = scope.child();
    for (Syntax clause : parts.get(0).items()) {
      List<Syntax> sides = Shapes.clause(form, clause, 2, 2, usage);
      inner.define(sides.get(0), macro(sides.get(1), recursive ? inner : scope));
    }
    return inner.expandBody(form, Shapes.from(parts, 1));
  }

  private static Expr parameterize(Syntax form, Scope scope, int index) {
    String usage = "([name transformer] ...) body ...+";
    List<Syntax> parts = Shapes.operands(form, 2, usage);
    List<Syntax> clauses = parts.get(0).items();
    if (index == clauses.size()) {
      return scope.expandBody(form, Shapes.from(parts, 1));
    }
    List<Syntax> sides = Shapes.clause(form, clauses.get(index), 2, 2, usage);
    if (!(scope.resolve(sides.get(0)) instanceof UserSyntax parameter)) {
      throw sides.get(0).error("syntax-parameterize: not bound as a syntax parameter");
    }
    return parameter.with(
        evaluate(sides.get(1), scope), () -> parameterize(form, scope, index + 1));
  }

  /** The definitions run at once. */
  private static void beginForSyntax(Syntax form, Body body) {
    if (!body.scope().isModule()) {
      throw form.error("begin-for-syntax: not at module level or top level");
    }
    Body early =
        new Body(body.scope().forTransformer()) {
          @Override
          public void define(Syntax identifier, Binding binding) {
            body.scope().defineForMacros(identifier, binding);
          }

          @Override
          protected boolean isGlobal() {
            return true;
          }
        };
    for (Syntax part : Shapes.operands(form, 0, "form ...")) {
      if (body.scope().isUseOf(part, "require")) {
        body.declare(
            new Quasi(part, body.scope())
                .build("(require (for-syntax $@0))", Shapes.from(part.items(), 1)));
      } else {
        (body.scope().isUseOf(part, "provide") ? body : early).declare(part);
      }
    }
    early.finish().forEach(Evaluator::evaluate);
  }
}
