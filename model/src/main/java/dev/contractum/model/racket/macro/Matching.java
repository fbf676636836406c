package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Values;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;

/** Builds the expressions that match a syntax pattern and bind its variables. */
final class Matching {
  private Matching() {}

  /**
   * Matches the subject, a value that is converted to syntax if it is none.
   *
   * @param success expands what runs after a match, in the scope of the pattern's variables
   */
  static Expr test(
      SyntaxPattern pattern, Expr subject, Function<Scope, Expr> success, Expr failure) {
    return bind(
        pattern,
        subject,
        (input, attempt) -> pattern.matches(Syntax.wrap(input, null, null), attempt),
        success,
        failure);
  }

  /** As {@link #test}, with the way to run the pattern given. */
  static Expr bind(
      SyntaxPattern pattern,
      Expr subject,
      BiPredicate<Object, Matcher.Attempt> run,
      Function<Scope, Expr> success,
      Expr failure) {
    List<Expr> operands = pattern.operands();
    operands.add(subject);
    Expr attempted =
        new Expr.Native(
            values -> {
              Matcher.Attempt attempt = pattern.newAttempt(values);
              return run.test(values[values.length - 1], attempt) ? attempt : false;
            },
            operands,
            null);
    Variable match = Variable.local("match");
    Scope inner = pattern.scope.child();
    List<Variable> holders = new ArrayList<>();
    for (SyntaxPattern.Slot slot : pattern.slots()) {
      holders.add(defineVariable(slot, inner));
    }
    Expr values =
        Expr.invoke(
            found -> Values.of(valuesOf((Matcher.Attempt) found[0])), null, Expr.ref(match));
    return Expr.let(
        match,
        attempted,
        new Expr.If(
            Expr.ref(match), new Expr.Let(holders, values, success.apply(inner), null), failure));
  }

  static Variable defineVariable(SyntaxPattern.Slot slot, Scope scope) {
    Variable holder = Variable.local(slot.name().symbol().name());
    scope.bind(slot.name(), new PatternVariable(holder, slot.depth()));
    return holder;
  }

  /** An absent variable's value is false. */
  static Object[] valuesOf(Matcher.Attempt attempt) {
    Object[] values = new Object[attempt.values.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = Objects.requireNonNullElse(attempt.values[i], false);
    }
    return values;
  }

  /** Tries clauses in turn. Each is built from a supplier of the expression that tries the next. */
  static <C> Expr firstOf(List<C> clauses, BiFunction<C, Supplier<Expr>, Expr> build, Expr none) {
    if (clauses.isEmpty()) {
      return none;
    }
    Variable next = Variable.local("next");
    Expr first = build.apply(clauses.get(0), () -> Expr.call(Expr.ref(next), null));
    return Expr.let(
        next, Expr.thunk(firstOf(clauses.subList(1, clauses.size()), build, none)), first);
  }

  static ModelError badSyntax(Syntax input) {
    return input.error(
        Shapes.nameOf(input)
            + ": bad syntax\n  in: "
            + Printer.show(input.toDatum(), Printer.Mode.WRITE, 200));
  }
}
