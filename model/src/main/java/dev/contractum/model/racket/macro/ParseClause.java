package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Box;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A {@code syntax-parse} pattern with the directives and the body that follow it. */
final class ParseClause {
  private record Directive(String name, List<Syntax> operands) {}

  private final Dialect dialect;
  private final SyntaxPattern pattern;
  private final List<Directive> directives = new ArrayList<>();
  private final List<Syntax> body;

  ParseClause(List<Syntax> parts, Dialect dialect, Scope scope) {
    this.dialect = dialect;
    Syntax shape = parts.get(0);
    int at = 1;
    while (at < parts.size() && parts.get(at).datum() instanceof Keyword keyword) {
      int end = at + 1 + operandCount(keyword, parts.get(at));
      if (end > parts.size()) {
        throw parts.get(at).error(keyword + ": too few terms follow");
      }
      if (keyword.name().equals("declare")) {
        shape = declare(shape, parts.get(at + 1), parts.get(at + 2));
      } else {
        directives.add(new Directive(keyword.name(), parts.subList(at + 1, end)));
      }
      at = end;
    }
    pattern = new SyntaxPattern(shape, dialect, scope);
    body = Shapes.from(parts, at);
  }

  private static int operandCount(Keyword directive, Syntax place) {
    return switch (directive.name()) {
      case "when", "do" -> 1;
      case "with", "attr", "fail-when", "fail-unless", "declare" -> 2;
      default -> throw place.error(directive + ": this pattern directive is not supported");
    };
  }

  private static Syntax declare(Syntax shape, Syntax name, Syntax className) {
    if (shape.datum() == name.symbol()) {
      return shape.derive(Lists.of(Symbol.of("~var"), shape, className));
    }
    return shape.isList()
        ? shape.derive(
            Lists.from(shape.items().stream().map(item -> declare(item, name, className)).toList()))
        : shape;
  }

  SyntaxPattern pattern() {
    return pattern;
  }

  List<Syntax> body() {
    return body;
  }

  /** Those of the pattern and of the directives. */
  List<SyntaxPattern.Slot> variables() {
    List<SyntaxPattern.Slot> all = new ArrayList<>(pattern.slots());
    for (Directive directive : directives) {
      if (directive.name().equals("with")) {
        all.addAll(new SyntaxPattern(directive.operands().get(0), dialect, pattern.scope).slots());
      } else if (directive.name().equals("attr")) {
        all.add(ParseOptions.attribute(directive.operands().get(0)));
      }
    }
    return all;
  }

  /**
   * Runs the directives from one on; {@code failure} takes an expression for the reason, or false.
   */
  Expr directives(
      int index, Scope scope, Function<Scope, Expr> success, UnaryOperator<Expr> failure) {
    if (index == directives.size()) {
      return success.apply(scope);
    }
    List<Syntax> operands = directives.get(index).operands();
    Function<Scope, Expr> rest = inner -> directives(index + 1, inner, success, failure);
    return switch (directives.get(index).name()) {
      case "when" ->
          new Expr.If(scope.expand(operands.get(0)), rest.apply(scope), failure.apply(Expr.FALSE));
      case "fail-unless" ->
          new Expr.If(
              scope.expand(operands.get(0)),
              rest.apply(scope),
              failure.apply(scope.expand(operands.get(1))));
      case "fail-when" ->
          new Expr.If(
              scope.expand(operands.get(0)),
              failure.apply(scope.expand(operands.get(1))),
              rest.apply(scope));
      case "with" ->
          Matching.test(
              new SyntaxPattern(operands.get(0), dialect, scope),
              scope.expand(operands.get(1)),
              rest,
              failure.apply(Expr.FALSE));
      case "attr" -> {
        Scope inner = scope.child();
        Expr value = scope.expand(operands.get(1));
        yield Expr.let(
            Matching.defineVariable(ParseOptions.attribute(operands.get(0)), inner),
            value,
            rest.apply(inner));
      }
      default -> Body.before(operands.get(0).items(), scope, rest);
    };
  }

  /** This clause as a variant of a syntax class; see {@link SyntaxClass} for its result. */
  Expr asVariant(Variable chain, List<SyntaxPattern.Slot> attributes) {
    Variable left = Variable.local("left");
    Expr subject =
        Expr.invoke(
            values -> new Pair(values[0], values[1]), null, Expr.ref(chain), Expr.ref(left));
    Function<Scope, Expr> result =
        scope -> {
          List<Expr> values =
              new ArrayList<>(
                  List.of(Expr.invoke(box -> ((Box) box[0]).value, null, Expr.ref(left))));
          attributes.forEach(
              attribute -> values.add(SyntaxParse.attribute(attribute.name(), scope)));
          return new Expr.Native(Vec::new, values, null);
        };
    Function<Scope, Expr> success =
        scope -> {
          Expr whole =
              Expr.invoke(
                  values -> matched(values[0], ((Box) values[1]).value),
                  null,
                  Expr.ref(chain),
                  Expr.ref(left));
          return SyntaxParse.withThisSyntax(
              whole, scope, () -> directives(0, scope, result, reason -> Expr.FALSE));
        };
    return Expr.let(
        left,
        Expr.invoke(none -> new Box(false), null),
        Matching.bind(pattern, subject, this::matchPrefix, success, Expr.FALSE));
  }

  private static Object matched(Object chain, Object rest) {
    return chain instanceof Pair pair && pair.cdr == rest ? pair.car : Matcher.between(chain, rest);
  }

  private boolean matchPrefix(Object chainAndBox, Matcher.Attempt attempt) {
    Pair input = (Pair) chainAndBox;
    return pattern
        .matcher()
        .match(
            input.car,
            attempt,
            rest -> {
              ((Box) input.cdr).value = rest;
              return true;
            });
  }
}
