package dev.contractum.model.racket.loop;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Sequences;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Expands the clauses and the body of one {@code for} form into nested loops. */
final class ForLoop {
  static final String USAGE = "([name sequence] ...) body ...+";

  private final Syntax form;
  private final boolean nested;
  private final List<Syntax> clauses;
  private final List<Syntax> body;
  private final Variable accumulator = Variable.local("accumulator");

  /** Wraps each level of the loop: a fold binds its accumulators' current values with it. */
  private final BiFunction<Scope, Function<Scope, Expr>, Expr> eachLevel;

  /** The parts are the clauses and the body; {@code nested} is for the {@code for*} forms. */
  ForLoop(Syntax form, boolean nested, List<Syntax> parts, List<Syntax> foldNames) {
    if (parts.size() < 2) {
      throw Shapes.badSyntax(form, form, USAGE);
    }
    this.form = form;
    this.nested = nested;
    this.clauses = Shapes.clause(form, parts.get(0), 0, Integer.MAX_VALUE, USAGE);
    this.body = Shapes.from(parts, 1);
    this.eachLevel =
        foldNames.isEmpty()
            ? (scope, rest) -> rest.apply(scope)
            : (scope, rest) -> bind(foldNames, onAccumulator(Accumulator::result), scope, rest);
  }

  /** Runs the loop with the accumulator that the expression makes, and gives its result. */
  Expr expand(Expr newAccumulator, Scope scope) {
    Expr loop = eachLevel.apply(scope, inner -> clausesFrom(0, inner));
    return Expr.let(
        accumulator,
        newAccumulator,
        new Expr.Block(List.of(loop, onAccumulator(Accumulator::result))));
  }

  Expr bind(List<Syntax> names, Expr values, Scope scope, Function<Scope, Expr> rest) {
    Scope inner = scope.child();
    List<Variable> variables = new ArrayList<>();
    names.forEach(name -> variables.add(inner.defineLocal(name)));
    return new Expr.Let(variables, values, rest.apply(inner), form.span());
  }

  private Expr onAccumulator(Function<Accumulator, Object> action) {
    return Expr.invoke(
        values -> action.apply((Accumulator) values[0]), form.span(), Expr.ref(accumulator));
  }

  private Expr clausesFrom(int index, Scope scope) {
    if (index == clauses.size()) {
      return bodyFrom(0, scope);
    }
    if (clauses.get(index).datum() instanceof Keyword) {
      return guard(clauses, index, scope, inner -> clausesFrom(index + 2, inner));
    }
    int end = index + 1;
    while (!nested && end < clauses.size() && !(clauses.get(end).datum() instanceof Keyword)) {
      end++;
    }
    return parallel(index, end, scope);
  }

  private Expr guard(List<Syntax> parts, int index, Scope scope, Function<Scope, Expr> rest) {
    if (index + 1 == parts.size()) {
      throw Shapes.badSyntax(form, parts.get(index), USAGE);
    }
    String keyword = ((Keyword) parts.get(index).datum()).name();
    if (keyword.equals("do")) {
      return Body.before(parts.get(index + 1).items(), scope, rest);
    }
    Expr test = scope.expand(parts.get(index + 1));
    return switch (keyword) {
      case "when" -> new Expr.If(test, rest.apply(scope), Expr.VOID);
      case "unless" -> new Expr.If(test, Expr.VOID, rest.apply(scope));
      case "break" -> new Expr.If(test, onAccumulator(loop -> loop.done = true), rest.apply(scope));
      case "final" ->
          new Expr.Block(
              List.of(
                  new Expr.If(test, onAccumulator(loop -> loop.finishing = true), Expr.VOID),
                  rest.apply(scope)));
      default -> throw Shapes.badSyntax(form, parts.get(index), USAGE);
    };
  }

  /** One loop over the sequences of the clauses from {@code start} up to {@code end}. */
  private Expr parallel(int start, int end, Scope scope) {
    String who = Shapes.nameOf(form);
    List<Expr> sequences = new ArrayList<>(List.of(Expr.ref(accumulator)));
    List<List<Syntax>> names = new ArrayList<>();
    for (Syntax clause : clauses.subList(start, end)) {
      List<Syntax> sides = Shapes.clause(form, clause, 2, 2, USAGE);
      names.add(sides.get(0).isIdentifier() ? List.of(sides.get(0)) : sides.get(0).items());
      sequences.add(scope.expand(sides.get(1)));
    }
    Variable cursor = Variable.local("cursor");
    Variable again = Variable.local("again");
    Expr round =
        eachLevel.apply(
            scope, inner -> elementsFrom(0, names, cursor, inner, last -> clausesFrom(end, last)));
    Expr loop =
        new Expr.If(
            Expr.invoke(values -> ((Cursor) values[0]).advance(), form.span(), Expr.ref(cursor)),
            new Expr.Block(List.of(round, Expr.call(Expr.ref(again), null))),
            Expr.VOID);
    return Expr.let(
        cursor,
        new Expr.Native(values -> new Cursor(who, values), sequences, clauses.get(start).span()),
        new Expr.Loop(again, Expr.lambda("for", List.of(), loop), List.of()));
  }

  private Expr elementsFrom(
      int index,
      List<List<Syntax>> names,
      Variable cursor,
      Scope scope,
      Function<Scope, Expr> rest) {
    if (index == names.size()) {
      return rest.apply(scope);
    }
    Expr element =
        Expr.invoke(values -> ((Cursor) values[0]).elements[index], null, Expr.ref(cursor));
    return bind(
        names.get(index),
        element,
        scope,
        inner -> elementsFrom(index + 1, names, cursor, inner, rest));
  }

  private Expr bodyFrom(int start, Scope scope) {
    for (int i = start; i < body.size(); i++) {
      if (body.get(i).datum() instanceof Keyword) {
        int at = i;
        return Body.before(
            body.subList(start, at),
            scope,
            inner -> guard(body, at, inner, after -> bodyFrom(at + 2, after)));
      }
    }
    return Expr.invoke(
        ForLoop::accumulate,
        form.span(),
        Expr.ref(accumulator),
        scope.expandBody(form, Shapes.from(body, start)));
  }

  private static Object accumulate(Object[] values) {
    Accumulator loop = (Accumulator) values[0];
    loop.add(values[1]);
    loop.done |= loop.finishing;
    return Constant.VOID;
  }

  /** The current elements of sequences that are walked in step. */
  private static final class Cursor {
    private final Accumulator loop;
    private final Iterator<?>[] sequences;
    final Object[] elements;

    Cursor(String who, Object[] accumulatorAndSequences) {
      loop = (Accumulator) accumulatorAndSequences[0];
      sequences = new Iterator<?>[accumulatorAndSequences.length - 1];
      for (int i = 0; i < sequences.length; i++) {
        sequences[i] = Sequences.iterate(who, accumulatorAndSequences[i + 1]);
      }
      elements = new Object[sequences.length];
    }

    boolean advance() {
      for (int i = 0; i < elements.length; i++) {
        if (loop.done || !sequences[i].hasNext()) {
          return false;
        }
        elements[i] = sequences[i].next();
      }
      return true;
    }
  }
}
