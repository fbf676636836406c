package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Values;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Expander;
import dev.contractum.model.racket.expand.Mark;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code syntax-case}, {@code with-syntax} and the template forms. */
final class SyntaxCase {
  private SyntaxCase() {}

  /**
   * {@code syntax-case*} has one more operand, a comparison, which is taken to be the usual one.
   */
  static Expr syntaxCase(Syntax form, Scope scope, int firstClause) {
    String usage = "input (literal ...) [pattern body] ...";
    List<Syntax> parts = Shapes.operands(form, firstClause, usage);
    Dialect dialect = Dialect.plain(parts.get(1).items());
    Variable input = Variable.local("input");
    BiFunction<Syntax, Supplier<Expr>, Expr> build =
        (clause, next) -> {
          List<Syntax> items = Shapes.clause(form, clause, 2, 3, usage);
          Function<Scope, Expr> body =
              inner ->
                  items.size() == 2
                      ? inner.expand(items.get(1))
                      : new Expr.If(
                          inner.expand(items.get(1)), inner.expand(items.get(2)), next.get());
          return Matching.test(
              new SyntaxPattern(items.get(0), dialect, scope), Expr.ref(input), body, next.get());
        };
    Expr none =
        Expr.invoke(
            values -> {
              throw Matching.badSyntax(Syntax.wrap(values[0], null, null));
            },
            form.span(),
            Expr.ref(input));
    return Expr.let(
        input,
        scope.expand(parts.get(0)),
        Matching.firstOf(Shapes.from(parts, firstClause), build, none));
  }

  static Expr withSyntax(Syntax form, Scope scope, boolean sequential) {
    return bindFrom(0, form, scope, sequential ? null : scope);
  }

  /** The values are expanded in {@code outer}, or if that is null in the scope so far. */
  private static Expr bindFrom(int index, Syntax form, Scope scope, @Nullable Scope outer) {
    String usage = "([pattern value] ...) body ...+";
    List<Syntax> parts = Shapes.operands(form, 2, usage);
    List<Syntax> clauses = parts.get(0).items();
    if (index == clauses.size()) {
      return scope.expandBody(form, Shapes.from(parts, 1));
    }
    List<Syntax> sides = Shapes.clause(form, clauses.get(index), 2, 2, usage);
    return Matching.test(
        new SyntaxPattern(sides.get(0), Dialect.plain(List.of()), scope),
        converted(sides.get(1), outer == null ? scope : outer),
        inner -> bindFrom(index + 1, form, inner, outer),
        noMatch(form, sides.get(0)));
  }

  /** A value that is not syntax takes the context of the expression that gave it. */
  private static Expr converted(Syntax expression, Scope scope) {
    Scope home = scope.templateHome();
    Expander expander = scope.expander();
    return Expr.invoke(
        values ->
            Syntax.wrap(
                values[0], expression.span(), new Mark(expander.step(), home, Mark.of(expression))),
        null,
        scope.expand(expression));
  }

  private static Expr noMatch(Syntax form, Syntax pattern) {
    return Expr.fail(pattern.error(Shapes.nameOf(form) + ": binding match failed"));
  }

  /** {@code define/with-syntax} and {@code define/syntax-parse}. */
  static void define(Syntax form, Body body, Dialect dialect) {
    List<Syntax> parts = Shapes.operands(form, 2, 2, "pattern value");
    SyntaxPattern pattern = new SyntaxPattern(parts.get(0), dialect, body.scope());
    List<Variable> holders = new ArrayList<>();
    for (SyntaxPattern.Slot slot : pattern.slots()) {
      Variable holder = body.newVariable(slot.name().symbol().name());
      body.define(slot.name(), new PatternVariable(holder, slot.depth()));
      holders.add(holder);
    }
    Function<Scope, Expr> results =
        inner ->
            new Expr.Native(
                Values::of,
                pattern.slots().stream()
                    .map(slot -> SyntaxParse.attribute(slot.name(), inner))
                    .toList(),
                null);
    body.initialise(
        holders,
        form,
        () ->
            Matching.test(
                pattern,
                converted(parts.get(1), body.scope()),
                results,
                noMatch(form, parts.get(0))));
  }

  /** {@code syntax} and {@code quasisyntax}; their {@code /loc} forms take a place first. */
  static Expr template(Syntax form, Scope scope, boolean quasi, boolean located) {
    int count = located ? 2 : 1;
    List<Syntax> parts =
        Shapes.operands(form, count, count, located ? "place template" : "template");
    List<Expr> operands = new ArrayList<>();
    SyntaxTemplate.Inputs inputs =
        new SyntaxTemplate.Inputs() {
          @Override
          public SyntaxTemplate.@Nullable Use variable(Syntax identifier) {
            if (!(scope.resolve(identifier) instanceof PatternVariable variable)) {
              return null;
            }
            operands.add(new Expr.Ref(variable.holder(), identifier.span()));
            return new SyntaxTemplate.Use(operands.size() - 1, variable.depth());
          }

          @Override
          public int escape(Syntax expression) {
            return quasi && operands.add(scope.expand(expression)) ? operands.size() - 1 : -1;
          }
        };
    SyntaxTemplate template = new SyntaxTemplate(parts.get(count - 1), scope, inputs);
    Expr built = new Expr.Native(template::instantiate, operands, form.span());
    return located
        ? Expr.invoke(SyntaxCase::relocate, null, scope.expand(parts.get(0)), built)
        : built;
  }

  private static Object relocate(Object[] values) {
    Syntax built = (Syntax) values[1];
    return values[0] instanceof Syntax place && place.span() != null
        ? new Syntax(built.datum(), place.span(), built.context())
        : built;
  }

  static Expr quoteSyntax(Syntax form, Scope scope) {
    Syntax quoted = Shapes.operands(form, 1, 2, "datum").get(0);
    Scope home = scope.templateHome();
    return Expr.invoke(
        none ->
            SyntaxProcedures.remark(quoted, mark -> new Mark(scope.expander().step(), home, mark)),
        null);
  }
}
