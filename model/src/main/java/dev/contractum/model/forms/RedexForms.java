package dev.contractum.model.forms;

import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Definer;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;

/** The syntax of {@code redex/reduction-semantics}. */
public final class RedexForms extends ListedLibrary {
  private static final String NAMES =
      """
      define-language define-extended-language define-union-language define-term
      define-metafunction define-metafunction/extension define-judgment-form
      define-extended-judgment-form define-overriding-judgment-form define-relation
      term term-let redex-match redex-match? redex-let redex-let* term-match term-match/single
      reduction-relation extend-reduction-relation compatible-closure context-closure in-domain?
      judgment-holds build-derivations test-equal test-predicate test--> test-->> test-->>∃ test-->>E
      test-match test-no-match test-judgment-holds
      substitute hole in-hole mf-apply ::= shadow nothing --> fresh with I O
      """;

  public RedexForms() {
    super(NAMES);
  }

  @Override
  protected Object make(String name, Host host) {
    return switch (name) {
      case "substitute" -> new FunctionName.BuiltIn(TermForms.substitute(RedexSession.of(host)));
      case "hole",
          "in-hole",
          "mf-apply",
          "::=",
          "shadow",
          "nothing",
          "-->",
          "fresh",
          "with",
          "I",
          "O" ->
          new Binding.Auxiliary(name);
      default -> name.startsWith("define-") ? new Definition(name) : new Expression(name);
    };
  }

  private record Definition(String name) implements Definer {
    @Override
    public void declare(Syntax form, Body body) {
      switch (name) {
        case "define-language" -> new LanguageForms(form, body).define();
        case "define-extended-language" -> new LanguageForms(form, body).defineExtended();
        case "define-union-language" -> new LanguageForms(form, body).defineUnion();
        case "define-term" -> TermForms.defineTerm(form, body);
        case "define-metafunction" -> MetafunctionForms.declare(form, body, false);
        case "define-metafunction/extension" -> MetafunctionForms.declare(form, body, true);
        case "define-judgment-form" -> new JudgmentForms(form, body).define();
        case "define-extended-judgment-form" -> new JudgmentForms(form, body).defineExtended(false);
        case "define-overriding-judgment-form" ->
            new JudgmentForms(form, body).defineExtended(true);
        case "define-relation" -> new JudgmentForms(form, body).defineRelation();
        default -> throw new IllegalArgumentException(name);
      }
    }
  }

  private record Expression(String name) implements Form {
    @Override
    public Expr expand(Syntax form, Scope scope) {
      return switch (name) {
        case "term" -> TermForms.term(form, scope);
        case "term-let" -> TermForms.termLet(form, scope);
        case "redex-match" -> MatchingForms.redexMatch(form, scope, false);
        case "redex-match?" -> MatchingForms.redexMatch(form, scope, true);
        case "redex-let" -> MatchingForms.redexLet(form, scope, false);
        case "redex-let*" -> MatchingForms.redexLet(form, scope, true);
        case "term-match" -> MatchingForms.termMatch(form, scope, false);
        case "term-match/single" -> MatchingForms.termMatch(form, scope, true);
        case "reduction-relation" -> ReductionForms.reductionRelation(form, scope);
        case "extend-reduction-relation" -> ReductionForms.extend(form, scope);
        case "compatible-closure" -> ReductionForms.closure(form, scope, true);
        case "context-closure" -> ReductionForms.closure(form, scope, false);
        case "in-domain?" -> MetafunctionForms.inDomain(form, scope);
        case "judgment-holds" -> JudgmentQuery.judgmentHolds(form, scope);
        case "build-derivations" -> JudgmentQuery.buildDerivations(form, scope);
        case "test-equal" -> new TestForms(form, scope).equal();
        case "test-predicate" -> new TestForms(form, scope).predicate();
        case "test-->" -> new TestForms(form, scope).oneStep();
        case "test-->>" -> new TestForms(form, scope).allSteps();
        case "test-->>∃", "test-->>E" -> new TestForms(form, scope).someSteps();
        case "test-match" -> new TestForms(form, scope).match(true);
        case "test-no-match" -> new TestForms(form, scope).match(false);
        case "test-judgment-holds" -> new TestForms(form, scope).judgmentHolds();
        default -> throw new IllegalArgumentException(name);
      };
    }
  }
}
