package dev.contractum.model.forms;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Values;
import dev.contractum.model.forms.PatternQuery.Ready;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Mark;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** The forms that match a pattern in an expression. */
final class MatchingForms {
  private MatchingForms() {}

  static Expr redexMatch(Syntax form, Scope scope, boolean onlyWhether) {
    List<Syntax> operands = Shapes.operands(form, 2, 3, "language pattern [expression]");
    PatternQuery query = new PatternQuery(form, operands.get(0), operands.get(1), scope);
    List<Symbol> names = new ArrayList<>();
    for (PatternVariables.Occurrence variable : query.variables().distinct()) {
      names.add(variable.identifier().symbol());
    }
    BiFunction<Object, Object, Object> match =
        (ready, term) ->
            onlyWhether
                ? ((Ready) ready).test(term)
                : RedexStructs.matches(names, ((Ready) ready).matches(term));
    if (operands.size() == 3) {
      Expr term = scope.expand(operands.get(2));
      return Expr.invoke(
          values -> match.apply(values[0], values[1]), form.span(), query.ready(), term);
    }
    String name = Shapes.nameOf(form);
    return Expr.invoke(
        values -> Primitive.of1(name, term -> match.apply(values[0], term)),
        form.span(),
        query.ready());
  }

  static Expr redexLet(Syntax form, Scope scope, boolean sequential) {
    String usage = "language ([pattern expression] ...) body ...";
    List<Syntax> operands = Shapes.operands(form, 3, usage);
    LanguageName.of(operands.get(0), form, scope);
    String name = Shapes.nameOf(form);
    List<List<Variable>> places = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    Set<Object> bound = new HashSet<>();
    Scope inner = scope;
    for (Syntax clause : operands.get(1).items()) {
      List<Syntax> parts = Shapes.clause(form, clause, 2, 2, usage);
      Scope seen = sequential ? inner : scope;
      PatternQuery query = new PatternQuery(form, operands.get(0), parts.get(0), seen);
      for (PatternVariables.Occurrence variable : query.variables().distinct()) {
        if (!bound.add(Mark.key(variable.identifier())) && !sequential) {
          throw variable
              .identifier()
              .error(name + ": duplicate pattern variable " + variable.name());
        }
      }
      values.add(
          Expr.invoke(
              given ->
                  onlyMatch(name, ((Ready) given[0]).matches(given[1]), parts.get(0), given[1]),
              clause.span(),
              query.ready(),
              seen.expand(parts.get(1))));
      inner = inner.child();
      places.add(query.variables().store(inner));
    }
    Expr result = inner.expandBody(form, Shapes.from(operands, 2));
    for (int i = values.size() - 1; i >= 0; i--) {
      result = new Expr.Let(places.get(i), values.get(i), result, form.span());
    }
    return result;
  }

  /** The variables' values in the one match, as multiple values. */
  static Object onlyMatch(String who, List<Object> matches, Syntax pattern, Object term) {
    if (matches.size() == 1) {
      return Values.of(Lists.toJava(matches.get(0)).toArray());
    }
    String written = Printer.write(pattern.toDatum());
    throw new ModelError(
        ModelError.REDEX,
        matches.isEmpty()
            ? who + ": term " + Printer.briefTerm(term) + " does not match pattern " + written
            : who
                + ": pattern "
                + written
                + " matched term "
                + Printer.briefTerm(term)
                + " multiple ways");
  }

  static Expr termMatch(Syntax form, Scope scope, boolean single) {
    String usage = "language [pattern expression] ...";
    List<Syntax> operands = Shapes.operands(form, 1, usage);
    LanguageName.of(operands.get(0), form, scope);
    List<Syntax> patterns = new ArrayList<>();
    List<Expr> cases = new ArrayList<>();
    for (Syntax clause : Shapes.from(operands, 1)) {
      List<Syntax> parts = Shapes.clause(form, clause, 2, Integer.MAX_VALUE, usage);
      PatternQuery query = new PatternQuery(form, operands.get(0), parts.get(0), scope);
      Scope inner = scope.child();
      List<Variable> places = query.variables().store(inner);
      patterns.add(parts.get(0));
      cases.add(query.ready());
      cases.add(Expr.lambda("term-match", places, inner.expandBody(form, Shapes.from(parts, 1))));
    }
    return new Expr.Native(
        values ->
            Primitive.of1(
                Shapes.nameOf(form),
                term -> single ? firstCase(values, patterns, term) : allCases(values, term)),
        cases,
        form.span());
  }

  /** The cases are patterns and their bodies in turn. */
  private static Object allCases(Object[] cases, Object term) {
    List<Object> results = new ArrayList<>();
    for (int i = 0; i < cases.length; i += 2) {
      for (Object match : ((Ready) cases[i]).matches(term)) {
        results.add(((Procedure) cases[i + 1]).apply(Lists.toJava(match).toArray()));
      }
    }
    return Lists.from(results);
  }

  private static Object firstCase(Object[] cases, List<Syntax> patterns, Object term) {
    for (int i = 0; i < cases.length; i += 2) {
      List<Object> matches = ((Ready) cases[i]).matches(term);
      if (!matches.isEmpty() || patterns.size() == 1) {
        Object values = onlyMatch("term-match/single", matches, patterns.get(i / 2), term);
        return ((Procedure) cases[i + 1]).apply(Values.in(values));
      }
    }
    throw new ModelError(
        ModelError.REDEX, "term-match/single: no patterns matched " + Printer.briefTerm(term));
  }
}
