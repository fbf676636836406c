package dev.contractum.model.forms.check;

import dev.contractum.model.check.generate.GenerationFailure;
import dev.contractum.model.check.generate.RandomTerms;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.library.Exceptions;
import dev.contractum.model.reader.Syntax;

/** The random testing in {@code redex/reduction-semantics}. */
public final class CheckLibrary extends ListedLibrary {
  private static final String NAMES =
      """
      generate-term redex-generator redex-check check-reduction-relation check-metafunction
      default-attempt-size default-check-attempts depth-dependent-order?
      redex-pseudo-random-generator exn:fail:redex:generation-failure?
      counterexample make-counterexample counterexample? counterexample-term struct:counterexample
      exn:fail:redex:test make-exn:fail:redex:test exn:fail:redex:test? exn:fail:redex:test-source
      exn:fail:redex:test-term struct:exn:fail:redex:test
      """;

  private CheckLibrary(String names) {
    super(names);
  }

  public static CheckLibrary documented() {
    return new CheckLibrary(NAMES);
  }

  /** What models that write their own generators take from {@code redex/private/generate-term}. */
  public static CheckLibrary undocumented() {
    return new CheckLibrary("pick-an-index");
  }

  @Override
  protected Object make(String name, Host host) {
    return switch (name) {
      case "generate-term",
          "redex-generator",
          "redex-check",
          "check-reduction-relation",
          "check-metafunction" ->
          new Expression(name);
      case "default-attempt-size" ->
          Primitive.of1(name, n -> (long) RandomTerms.defaultSize(Options.asNatural(name, n)));
      case "default-check-attempts" -> Testing.of(host).attempts;
      case "depth-dependent-order?" -> Testing.of(host).depthDependent;
      case "redex-pseudo-random-generator" -> Testing.of(host).generator;
      case "exn:fail:redex:generation-failure?" -> Exceptions.predicate(GenerationFailure.KIND);
      case "pick-an-index" ->
          Primitive.of(
              name,
              0,
              1,
              given ->
                  Numbers.integer(
                      Testing.index(
                          Testing.of(host).random(),
                          given.length == 0 ? 0.01 : Options.probability(name, given[0]))));
      default -> Testing.of(host).structure(name);
    };
  }

  private record Expression(String name) implements Form {
    @Override
    public Expr expand(Syntax form, Scope scope) {
      return switch (name) {
        case "generate-term" -> GenerateForms.generateTerm(form, scope);
        case "redex-generator" -> GenerateForms.redexGenerator(form, scope);
        case "redex-check" -> CheckForms.redexCheck(form, scope);
        default -> CheckForms.checkCases(form, scope, name.equals("check-metafunction"));
      };
    }
  }
}
