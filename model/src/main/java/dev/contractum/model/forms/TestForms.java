package dev.contractum.model.forms;

import dev.contractum.model.api.Example;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Answer;
import dev.contractum.model.relation.Reachable;
import dev.contractum.model.relation.Reducer;
import dev.contractum.model.relation.Reduct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code test-…} forms. */
final class TestForms {
  private static final long DEFAULT_STEPS = 1000;

  /** The values of a test's operands, and of its keywords. */
  private record Given(List<Object> operands, Map<String, Object> options) {}

  private final Syntax form;
  private final Scope scope;
  private final String who;
  private final TestLog log;

  TestForms(Syntax form, Scope scope) {
    this.form = form;
    this.scope = scope;
    who = Shapes.nameOf(form);
    log = TestLog.of(scope.host());
  }

  /** Evaluates the operands and the keywords' arguments from left to right, and runs the test. */
  private Expr test(
      int min, int max, String usage, Set<String> keywords, Function<Given, Object> run) {
    List<Syntax> items = Shapes.operands(form, min, usage);
    List<Expr> values = new ArrayList<>();
    List<String> roles = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      String role = items.get(i).datum() instanceof Keyword keyword ? keyword.name() : "";
      boolean flag = role.equals("cycles-ok");
      if (!role.isEmpty() && (!keywords.contains(role) || (!flag && ++i == items.size()))) {
        throw Shapes.badSyntax(form, items.get(Math.min(i, items.size() - 1)), usage);
      }
      roles.add(role);
      values.add(flag ? Expr.TRUE : scope.expand(items.get(i)));
    }
    int count = Collections.frequency(roles, "");
    if (count < min || count > max) {
      throw Shapes.badSyntax(form, form, usage);
    }
    return new Expr.Native(
        evaluated -> {
          Given given = new Given(new ArrayList<>(), new HashMap<>());
          for (int i = 0; i < evaluated.length; i++) {
            if (roles.get(i).isEmpty()) {
              given.operands.add(evaluated[i]);
            } else {
              given.options.put(roles.get(i), evaluated[i]);
            }
          }
          return run.apply(given);
        },
        values,
        form.span());
  }

  private Object record(@Nullable String failure) {
    return log.record(form.span(), failure, null);
  }

  private Object record(@Nullable String failure, Reducer relation, Object start) {
    return log.record(
        form.span(), failure, new Example(who, relation, List.of(start), Map.of(), form.span()));
  }

  private boolean same(Given given, Object actual, Object expected) {
    Procedure equivalence =
        Applicable.procedure(given.options.getOrDefault("equiv", log.equivalence.get()));
    return RedexValues.isTrue(equivalence.call(actual, expected));
  }

  Expr equal() {
    return test(
        2,
        2,
        "actual expected [#:equiv predicate]",
        Set.of("equiv"),
        given -> {
          Object actual = given.operands.get(0);
          Object expected = given.operands.get(1);
          return record(
              same(given, actual, expected)
                  ? null
                  : "  actual: "
                      + Printer.print(actual)
                      + "\nexpected: "
                      + Printer.print(expected));
        });
  }

  Expr predicate() {
    return test(
        2,
        2,
        "predicate expression",
        Set.of(),
        given -> {
          Object test = given.operands.get(0);
          Object value = given.operands.get(1);
          return record(
              RedexValues.isTrue(Applicable.procedure(test).call(value))
                  ? null
                  : "  " + Printer.print(test) + " does not hold for: " + Printer.print(value));
        });
  }

  Expr oneStep() {
    return test(
        2,
        Integer.MAX_VALUE,
        "relation [#:equiv predicate] term result ...",
        Set.of("equiv"),
        given -> {
          Reducer relation = RedexValues.reducer(who, given.operands.get(0));
          Object start = given.operands.get(1);
          List<Object> results = relation.reduce(start).stream().map(Reduct::term).toList();
          return record(compare(given, results), relation, start);
        });
  }

  Expr allSteps() {
    return test(
        2,
        Integer.MAX_VALUE,
        "relation [#:cycles-ok] [#:equiv predicate] [#:pred predicate] term result ...",
        Set.of("cycles-ok", "equiv", "pred"),
        given -> {
          Reducer relation = RedexValues.reducer(who, given.operands.get(0));
          Object start = given.operands.get(1);
          Watch watch = new Watch(given.options.get("pred"));
          Reachable reached = new Reachable(relation, start, false, watch);
          String failure;
          if (watch.refused != null) {
            failure = "found a term that failed #:pred: " + Printer.print(watch.refused);
          } else if (reached.sawCycle() && !given.options.containsKey("cycles-ok")) {
            failure = "found a cycle in the reduction graph";
          } else {
            failure = compare(given, reached.terms());
          }
          return record(failure, relation, start);
        });
  }

  /** Ends a search at the first term that a predicate refuses. */
  private static final class Watch extends Reachable.Guide {
    private final @Nullable Procedure test;
    @Nullable Object refused;

    Watch(@Nullable Object test) {
      this.test = test == null ? null : Applicable.procedure(test);
    }

    @Override
    public boolean stopsAt(Object term) {
      if (refused == null && test != null && !RedexValues.isTrue(test.call(term))) {
        refused = term;
      }
      return refused != null;
    }
  }

  /** Compares the results with those expected, as sets. */
  private @Nullable String compare(Given given, List<Object> actual) {
    List<Object> expected = given.operands.subList(2, given.operands.size());
    boolean agree =
        actual.stream()
                .allMatch(got -> expected.stream().anyMatch(wanted -> same(given, got, wanted)))
            && expected.stream()
                .allMatch(wanted -> actual.stream().anyMatch(got -> same(given, got, wanted)));
    if (agree) {
      return null;
    }
    List<String> lines = new ArrayList<>();
    expected.forEach(term -> lines.add("expected: " + Printer.print(term)));
    actual.forEach(term -> lines.add("  actual: " + Printer.print(term)));
    return String.join("\n", lines) + (actual.isEmpty() ? "\ngot nothing" : "");
  }

  Expr someSteps() {
    return test(3, 3, "[#:steps count] relation term goal", Set.of("steps"), this::reaches);
  }

  private Object reaches(Given given) {
    Reducer relation = RedexValues.reducer(who, given.operands.get(0));
    Object start = given.operands.get(1);
    Object goal = given.operands.get(2);
    Object limit = given.options.getOrDefault("steps", DEFAULT_STEPS);
    if (!(limit instanceof Number steps) || steps.doubleValue() < 0) {
      throw RedexValues.violation(who, "(or/c natural-number/c +inf.0)", limit);
    }
    Predicate<Object> isGoal =
        term ->
            goal instanceof Procedure test
                ? RedexValues.isTrue(test.call(term))
                : relation.language().grammar().equivalent(term, goal);
    Reachable.Verdict verdict = Reachable.find(relation, start, isGoal, steps.longValue());
    String failure =
        (goal instanceof Procedure
                ? "no term satisfying " + goal
                : "term " + Printer.write(goal) + " not")
            + " reachable from "
            + Printer.write(start)
            + (verdict == Reachable.Verdict.OUT_OF_STEPS ? " (within " + steps + " steps)" : "");
    return record(verdict == Reachable.Verdict.FOUND ? null : failure, relation, start);
  }

  Expr match(boolean wanted) {
    List<Syntax> operands = Shapes.operands(form, 3, 3, "language pattern expression");
    String problem =
        (wanted ? "did not match" : "did match")
            + " pattern \""
            + Printer.write(operands.get(1).toDatum())
            + "\": ";
    return Expr.invoke(
        values ->
            record(
                ((PatternQuery.Ready) values[0]).test(values[1]) == wanted
                    ? null
                    : problem + Printer.print(values[1])),
        form.span(),
        new PatternQuery(form, operands.get(0), operands.get(1), scope).ready(),
        scope.expand(operands.get(2)));
  }

  Expr judgmentHolds() {
    List<Syntax> operands = Shapes.operands(form, 1, 2, "(judgment term ...)");
    if (operands.size() == 2) {
      String problem = "  the derivation is not one of " + operands.get(0).symbol();
      return Expr.invoke(
          values -> record(RedexValues.isTrue(values[0]) ? null : problem),
          form.span(),
          JudgmentQuery.checkDerivation(form, operands.get(0), operands.get(1), scope));
    }
    return Expr.invoke(
        values -> record(whyNot((JudgmentQuery.Ready) values[0])),
        form.span(),
        new JudgmentQuery(form, operands.get(0), null, scope).ready());
  }

  private static @Nullable String whyNot(JudgmentQuery.Ready query) {
    if (query.holds()) {
      return null;
    }
    StringBuilder outputs = new StringBuilder();
    for (Answer answer : query.answers()) {
      outputs.append("\n ");
      Lists.toJava(answer.outputs())
          .forEach(output -> outputs.append(' ').append(Printer.write(output)));
    }
    return "  judgment of "
        + query.judgment().name()
        + (outputs.isEmpty()
            ? " does not hold"
            : " does not match expected output patterns, got:" + outputs);
  }
}
