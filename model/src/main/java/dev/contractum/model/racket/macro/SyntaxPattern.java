package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Mark;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Supplier;

/** A compiled pattern of {@code syntax-rules}, {@code syntax-case} or {@code syntax-parse}. */
final class SyntaxPattern {
  /** A variable of the pattern, under so many ellipses. */
  record Slot(Syntax name, int depth) {}

  final Scope scope;
  private final Dialect dialect;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Supplier<Expr>> operands = new ArrayList<>();

  /** The slot of each variable met so far, with repeats; a part of the pattern is a range of it. */
  private final List<Integer> mentions = new ArrayList<>();

  private final Matcher matcher;

  SyntaxPattern(Syntax pattern, Dialect dialect, Scope scope) {
    this.scope = scope;
    this.dialect = dialect;
    this.matcher = compile(pattern, 0);
  }

  List<Slot> slots() {
    return slots;
  }

  /** The expressions whose values each attempt needs: parsers of classes, and defaults. */
  List<Expr> operands() {
    List<Expr> exprs = new ArrayList<>();
    operands.forEach(operand -> exprs.add(operand.get()));
    return exprs;
  }

  Matcher.Attempt newAttempt(Object[] operandValues) {
    return new Matcher.Attempt(slots.size(), operandValues, scope.expander().useScope());
  }

  Matcher matcher() {
    return matcher;
  }

  boolean matches(Syntax input, Matcher.Attempt attempt) {
    return matcher.match(new Pair(input, Constant.EMPTY), attempt, rest -> rest == Constant.EMPTY);
  }

  int addOperand(Supplier<Expr> operand) {
    operands.add(operand);
    return operands.size() - 1;
  }

  int indexOf(Syntax name) {
    for (int i = 0; i < slots.size(); i++) {
      if (Mark.key(slots.get(i).name()).equals(Mark.key(name))) {
        return i;
      }
    }
    return -1;
  }

  int slot(Syntax name, int depth) {
    int index = indexOf(name);
    if (index < 0) {
      index = slots.size();
      slots.add(new Slot(name, depth));
    } else if (!dialect.extended()) {
      throw name.error(name.symbol() + ": variable used twice in pattern");
    }
    mentions.add(index);
    return index;
  }

  int mentionCount() {
    return mentions.size();
  }

  /** The slots of the variables compiled since {@link #mentionCount} gave {@code start}. */
  List<Integer> mentionedSince(int start) {
    return List.copyOf(new LinkedHashSet<>(mentions.subList(start, mentions.size())));
  }

  Matcher compile(Syntax pattern, int depth) {
    Object datum = pattern.datum();
    if (datum instanceof Symbol) {
      return identifier(pattern, depth);
    }
    if (datum instanceof Vec vector) {
      return Matcher.inside(
          elements(pattern.derive(Lists.of(vector.items)).items(), depth), null, true);
    }
    if (!(datum instanceof Pair)) {
      return Matcher.element(
          "the literal " + Printer.write(datum), (input, attempt) -> input.datum().equals(datum));
    }
    Matcher special = dialect.extended() ? new ParseOperators(this).compile(pattern, depth) : null;
    if (special != null) {
      return special;
    }
    List<Syntax> items = pattern.leadingItems();
    Syntax tail = pattern.dottedTail();
    if (items.size() == 2
        && tail == null
        && items.get(0).isNamed("...")
        && items.get(1).isNamed("...")) {
      return spelt(items.get(1));
    }
    if (dialect.extended() && items.size() >= 2 && items.get(items.size() - 2).isNamed("~rest")) {
      tail = items.get(items.size() - 1);
      items = items.subList(0, items.size() - 2);
    }
    Matcher elements = elements(items, depth);
    return Matcher.inside(elements, tail == null ? null : compile(tail, depth), false);
  }

  Matcher elements(List<Syntax> items, int depth) {
    List<Matcher> parts = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Syntax item = items.get(i);
      if (i + 1 < items.size() && isEllipsis(items.get(i + 1))) {
        i++;
        parts.add(new Repetition(choices(item, depth), items.get(i).isNamed("...") ? 0 : 1));
      } else if (!(dialect.extended() && item.isNamed("~!"))) {
        parts.add(compile(item, depth));
      }
    }
    return Matcher.sequence(parts);
  }

  private List<Repetition.Choice> choices(Syntax repeated, int depth) {
    return dialect.extended()
        ? new ParseOperators(this).choices(repeated, depth)
        : List.of(anyNumberOf(repeated, depth));
  }

  Repetition.Choice anyNumberOf(Syntax repeated, int depth) {
    int start = mentionCount();
    Matcher round = compile(repeated, depth + 1);
    return new Repetition.Choice(round, mentionedSince(start), Repetition.Count.ANY, attempt -> {});
  }

  private boolean isEllipsis(Syntax item) {
    return (item.isNamed("...") || (dialect.extended() && item.isNamed("...+")))
        && !Dialect.lists(dialect.literals(), item);
  }

  private Matcher identifier(Syntax name, int depth) {
    if (Dialect.lists(dialect.literals(), name)) {
      return literal(name);
    }
    if (Dialect.lists(dialect.spellings(), name)) {
      return spelt(name);
    }
    if (isEllipsis(name)) {
      throw name.error("misplaced ellipsis in pattern");
    }
    String spelling = name.symbol().name();
    int colon = dialect.extended() ? spelling.indexOf(':') : -1;
    if (colon >= 0 && colon < spelling.length() - 1 && !spelling.startsWith("::")) {
      Syntax variable = name.derive(Symbol.of(colon == 0 ? "_" : spelling.substring(0, colon)));
      return new ParseOperators(this)
          .classed(variable, name.derive(Symbol.of(spelling.substring(colon + 1))), depth);
    }
    return name.isNamed("_")
        ? Matcher.element("", (input, attempt) -> true)
        : Matcher.bind(slot(name, depth));
  }

  Matcher literal(Syntax name) {
    Syntax atHome =
        new Syntax(
            name.symbol(),
            name.span(),
            new Mark(new Object(), scope.templateHome(), Mark.of(name)));
    return Matcher.element(
        "the identifier `" + name.symbol() + "'",
        (input, attempt) -> attempt.useScope.sameMeaning(atHome, input));
  }

  static Matcher spelt(Syntax written) {
    Object datum = written.toDatum();
    return Matcher.element(
        "the literal " + Printer.write(datum), (input, attempt) -> input.toDatum().equals(datum));
  }
}
