package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The patterns that run code and consume nothing: {@code ~bind}, {@code ~fail}, {@code ~parse}. */
record ParseActions(SyntaxPattern owner, int depth) {
  static boolean isAction(Syntax pattern) {
    return pattern.startsWith("~bind")
        || pattern.startsWith("~fail")
        || pattern.startsWith("~parse");
  }

  /** An expression inside the pattern. It sees the variables to its left. */
  Function<Matcher.Attempt, Object> escape(Syntax expression) {
    List<SyntaxPattern.Slot> seen = List.copyOf(owner.slots());
    int operand =
        owner.addOperand(
            () -> {
              Scope inner = owner.scope.child();
              List<Variable> holders = new ArrayList<>();
              for (SyntaxPattern.Slot slot : seen) {
                holders.add(
                    Matching.defineVariable(
                        new SyntaxPattern.Slot(slot.name(), Math.max(0, slot.depth() - depth)),
                        inner));
              }
              return Expr.lambda("pattern", holders, inner.expand(expression));
            });
    return attempt ->
        ((Procedure) attempt.operands[operand])
            .apply(Arrays.copyOf(Matching.valuesOf(attempt), seen.size()));
  }

  Matcher compile(Syntax pattern) {
    if (pattern.startsWith("~fail")) {
      List<Syntax> parts = Shapes.operands(pattern, 0, 3, "#:when condition message");
      if (parts.size() < 2) {
        return (chain, attempt, next) -> false;
      }
      Function<Matcher.Attempt, Object> condition = escape(parts.get(1));
      boolean passesIf = parts.get(0).isKeyword("unless");
      return (chain, attempt, next) ->
          Call.isTrue(condition.apply(attempt)) == passesIf && next.test(chain);
    }
    if (pattern.startsWith("~parse")) {
      List<Syntax> parts = Shapes.operands(pattern, 2, 2, "pattern expression");
      Function<Matcher.Attempt, Object> subject = escape(parts.get(1));
      Matcher inner = owner.compile(parts.get(0), depth);
      return (chain, attempt, next) ->
          inner.match(
              Lists.of(Syntax.wrap(subject.apply(attempt), null, null)),
              attempt,
              none -> next.test(chain));
    }
    List<Matcher> bindings = new ArrayList<>();
    for (Syntax clause : Shapes.operands(pattern, 0, "[attribute value] ...")) {
      List<Syntax> sides = Shapes.clause(pattern, clause, 2, 2, "[attribute value] ...");
      Function<Matcher.Attempt, Object> value = escape(sides.get(1));
      SyntaxPattern.Slot attribute = ParseOptions.attribute(sides.get(0));
      int slot = owner.slot(attribute.name(), depth + attribute.depth());
      bindings.add(
          (chain, attempt, next) -> {
            attempt.values[slot] = value.apply(attempt);
            return next.test(chain);
          });
    }
    return Matcher.sequence(bindings);
  }

  /** The arguments of a class's use, which is its name or looks like a call, as a list. */
  Function<Matcher.Attempt, Object> arguments(Syntax use) {
    if (use.isIdentifier()) {
      return attempt -> Constant.EMPTY;
    }
    return escape(
        new Quasi(use, owner.scope).build("(list $@0)", Shapes.operands(use, 0, "argument ...")));
  }

  /** The class {@code (static predicate description)}, whose attribute is a name's static value. */
  Matcher staticValue(Syntax variable, Syntax use) {
    Function<Matcher.Attempt, Object> predicate =
        escape(Shapes.operands(use, 2, 2, "predicate description").get(0));
    int slot = owner.slot(variable, depth);
    int valueSlot = owner.slot(variable.derive(Symbol.of(variable.symbol() + ".value")), depth);
    return Matcher.element(
        Printer.display(use.items().get(2).toDatum()),
        (input, attempt) -> {
          if (!(attempt.useScope.resolve(input) instanceof UserSyntax defined)) {
            return false;
          }
          attempt.values[slot] = input;
          attempt.values[valueSlot] = defined.value();
          return Call.isTrue(Applicable.procedure(predicate.apply(attempt)).call(defined.value()));
        });
  }
}
