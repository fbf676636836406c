package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Char;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.special.Lambdas;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compiles the syntax classes and the {@code ~} operators of a {@code syntax-parse} pattern. */
record ParseOperators(SyntaxPattern owner) {
  private static final String USAGE = "pattern ...";

  /** The matcher for an operator's use, or null if the pattern is an ordinary list. */
  @Nullable Matcher compile(Syntax pattern, int depth) {
    String operator = Shapes.nameOf(pattern);
    if (!operator.startsWith("~") || operator.equals("~!") || operator.equals("~rest")) {
      return null;
    }
    if (ParseActions.isAction(pattern)) {
      return new ParseActions(owner, depth).compile(pattern);
    }
    List<Syntax> parts = Shapes.operands(pattern, operator.equals("~seq") ? 0 : 1, USAGE);
    return switch (operator) {
      case "~seq" -> owner.elements(parts, depth);
      case "~literal" -> owner.literal(parts.get(0));
      case "~datum" -> SyntaxPattern.spelt(parts.get(0));
      case "~describe", "~commit", "~delimit-cut", "~post" ->
          owner.compile(parts.get(parts.size() - 1), depth);
      case "~var" ->
          parts.size() == 1
              ? Matcher.bind(owner.slot(parts.get(0), depth))
              : classed(parts.get(0), parts.get(1), depth);
      case "~or", "~or*" -> either(parts, depth);
      case "~and" -> both(parts, depth);
      case "~not" -> {
        Matcher inner = owner.compile(parts.get(0), depth);
        yield Matcher.element(
            "something else",
            (input, attempt) -> !inner.match(Lists.of(input), attempt, rest -> true));
      }
      case "~optional" -> {
        Repetition.Choice choice = atMostOnce(parts, depth, Repetition.Count.AT_MOST_ONCE);
        yield (chain, attempt, next) -> {
          if (choice.matcher().match(chain, attempt, next)) {
            return true;
          }
          attempt.clear(choice.slots());
          choice.unused().accept(attempt);
          return next.test(chain);
        };
      }
      default -> throw pattern.error(operator + ": this syntax-parse operator is not supported");
    };
  }

  private Matcher either(List<Syntax> parts, int depth) {
    int start = owner.mentionCount();
    List<Matcher> options = parts.stream().map(part -> owner.compile(part, depth)).toList();
    List<Integer> slots = owner.mentionedSince(start);
    return (chain, attempt, next) -> {
      for (Matcher option : options) {
        attempt.clear(slots);
        if (option.match(chain, attempt, next)) {
          return true;
        }
      }
      return false;
    };
  }

  /** Every part but an action must consume the same elements. */
  private Matcher both(List<Syntax> parts, int depth) {
    Matcher first = owner.compile(parts.get(0), depth);
    if (parts.size() == 1) {
      return first;
    }
    if (ParseActions.isAction(parts.get(0))) {
      return Matcher.sequence(List.of(first, both(Shapes.from(parts, 1), depth)));
    }
    boolean onlyActions = Shapes.from(parts, 1).stream().allMatch(ParseActions::isAction);
    Matcher others = both(Shapes.from(parts, 1), depth);
    return (chain, attempt, next) ->
        first.match(
            chain,
            attempt,
            rest ->
                others.match(
                    chain, attempt, same -> (onlyActions || same == rest) && next.test(rest)));
  }

  /** The alternatives of a pattern that stands before an ellipsis. */
  List<Repetition.Choice> choices(Syntax repeated, int depth) {
    if (repeated.startsWith("~alt") || repeated.startsWith("~or")) {
      List<Repetition.Choice> all = new ArrayList<>();
      Shapes.operands(repeated, 1, USAGE).forEach(part -> all.addAll(choices(part, depth)));
      return all;
    }
    if (repeated.startsWith("~once") || repeated.startsWith("~optional")) {
      Repetition.Count count =
          repeated.startsWith("~once") ? Repetition.Count.ONCE : Repetition.Count.AT_MOST_ONCE;
      return List.of(atMostOnce(Shapes.operands(repeated, 1, USAGE), depth, count));
    }
    return List.of(owner.anyNumberOf(repeated, depth));
  }

  private Repetition.Choice atMostOnce(List<Syntax> parts, int depth, Repetition.Count count) {
    int start = owner.mentionCount();
    Matcher inner = owner.compile(parts.get(0), depth);
    Map<Integer, Integer> defaults = new HashMap<>();
    for (int i = 1; i + 1 < parts.size(); i += 2) {
      for (Syntax clause :
          parts.get(i).isKeyword("defaults") ? parts.get(i + 1).items() : List.<Syntax>of()) {
        List<Syntax> items = Shapes.clause(parts.get(i), clause, 2, 2, "([attribute value] ...)");
        int operand = owner.addOperand(() -> Expr.thunk(owner.scope.expand(items.get(1))));
        defaults.put(owner.slot(Lambdas.nameIn(items.get(0)), depth), operand);
      }
    }
    return new Repetition.Choice(
        inner,
        owner.mentionedSince(start),
        count,
        attempt ->
            defaults.forEach(
                (slot, operand) ->
                    attempt.values[slot] = ((Procedure) attempt.operands[operand]).call()));
  }

  /** The matcher for {@code variable:className}. */
  Matcher classed(Syntax variable, Syntax className, int depth) {
    ParseActions actions = new ParseActions(owner, depth);
    if (owner.scope.resolve(Lambdas.nameIn(className)) instanceof SyntaxClass defined) {
      return defined.use(owner, variable, depth, actions.arguments(className));
    }
    if (className.startsWith("static")) {
      return actions.staticValue(variable, className);
    }
    Predicate<Object> test = builtInClass(className);
    String what =
        className.isNamed("id")
            ? "identifier"
            : className.isNamed("expr") ? "expression" : Shapes.nameOf(className);
    int slot = variable.isNamed("_") ? -1 : owner.slot(variable, depth);
    return Matcher.element(
        what,
        (input, attempt) -> {
          if (slot >= 0) {
            attempt.values[slot] = input;
          }
          return test.test(input.datum());
        });
  }

  private static Predicate<Object> builtInClass(Syntax name) {
    return switch (Shapes.nameOf(name)) {
      case "id", "identifier" -> datum -> datum instanceof Symbol;
      case "expr", "expr/c" -> datum -> !(datum instanceof Keyword);
      case "keyword" -> datum -> datum instanceof Keyword;
      case "str", "string" -> datum -> datum instanceof String;
      case "boolean" -> datum -> datum instanceof Boolean;
      case "char", "character" -> datum -> datum instanceof Char;
      case "number" -> Numbers::isNumber;
      case "integer" -> Numbers::isInteger;
      case "exact-integer" -> Numbers::isExactInteger;
      case "nat", "exact-nonnegative-integer" -> Numbers::isNatural;
      case "exact-positive-integer" -> datum -> Numbers.isNatural(datum) && !datum.equals(0L);
      default -> throw name.error(Shapes.nameOf(name) + ": not defined as syntax class");
    };
  }
}
