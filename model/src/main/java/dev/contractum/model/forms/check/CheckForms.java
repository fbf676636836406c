package dev.contractum.model.forms.check;

import dev.contractum.model.check.generate.LeftSide;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.forms.FunctionName;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code redex-check}, {@code check-reduction-relation} and {@code check-metafunction}. */
final class CheckForms {
  private static final String COMMON = "attempts retries print? attempt-size prepare";
  private static final List<String> STRATEGIES =
      List.of("ad-hoc", "in-order", "uniform-at-random", "enum");

  private CheckForms() {}

  static Expr redexCheck(Syntax form, Scope scope) {
    String usage = "language pattern property keyword-argument ...";
    Subject subject = Subject.of(form, usage, scope);
    String keywords =
        subject.isSatisfying()
            ? "attempts print? attempt-size prepare keep-going?"
            : COMMON + " keep-going? source " + String.join(" ", STRATEGIES);
    Options.Written options = new Options.Written(form, subject.rest, scope, keywords);
    if (options.plain.size() != 1 || STRATEGIES.stream().filter(options::has).count() > 1) {
      throw Shapes.badSyntax(form, form, usage);
    }
    Scope inner = scope.child();
    List<Variable> places = subject.variables.store(inner);
    Expr property = Expr.lambda("property", places, inner.expand(options.plain.get(0)));
    return Expr.invoke(
        values ->
            check(
                (Subject.Ready) values[0], (Procedure) values[1], (Options) values[2], form.span()),
        form.span(),
        subject.ready(),
        property,
        options.value());
  }

  private static Object check(
      Subject.Ready subject, Procedure property, Options options, @Nullable Span span) {
    Trial trial =
        new Trial(
            subject.testing(),
            options,
            subject::matches,
            match -> property.apply(Lists.toJava(match).toArray()));
    Checker checker = new Checker(subject.testing(), options, trial, span);
    if (options.has("source")) {
      List<LeftSide> cases =
          GenerateForms.cases(options.who(), options.get("source"), subject.testing());
      return checker.eachCase(cases, Math.max(1, checker.attempts / Math.max(1, cases.size())));
    }
    return checker.run(Draws.of(subject, options, checker.random));
  }

  static Expr checkCases(Syntax form, Scope scope, boolean ofMetafunction) {
    String usage =
        (ofMetafunction ? "metafunction" : "relation") + " property keyword-argument ...";
    Options.Written options =
        new Options.Written(form, Shapes.operands(form, 2, usage), scope, COMMON);
    if (options.plain.size() != 2) {
      throw Shapes.badSyntax(form, form, usage);
    }
    Syntax source = options.plain.get(0);
    String who = Shapes.nameOf(form);
    if (ofMetafunction && !(scope.resolve(source) instanceof FunctionName.OfMetafunction)) {
      throw source.error(who + ": not a metafunction");
    }
    Testing testing = Testing.of(scope.host());
    return Expr.invoke(
        values -> {
          List<LeftSide> cases = GenerateForms.cases(who, values[0], testing);
          Procedure property = Options.function(who, values[1]);
          Trial trial = new Trial(testing, (Options) values[2], List::of, property::call);
          Checker checker = new Checker(testing, (Options) values[2], trial, form.span());
          return checker.eachCase(cases, checker.attempts);
        },
        form.span(),
        scope.expand(source),
        scope.expand(options.plain.get(1)),
        options.value());
  }
}
