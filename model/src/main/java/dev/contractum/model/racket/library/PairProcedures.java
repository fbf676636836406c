package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Box;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.MutablePair;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Making pairs and lists, and taking them apart; boxes and mutable pairs. */
final class PairProcedures {
  static final String NAMES =
      """
      racket/base 2: cons list-ref list-tail build-list mcons set-mcar! set-mcdr! set-box!
      racket/base 1: car cdr caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr
      racket/base 1: caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr cdaaar cdaadr cdadar
      racket/base 1: cdaddr cddaar cddadr cdddar cddddr length reverse mcar mcdr box box-immutable unbox
      racket/base 0+: list append
      racket/base 1+: list*
      racket/list 1: first second third fourth fifth sixth seventh eighth ninth tenth rest last
      racket/list 1: last-pair flatten
      racket/list 2: make-list
      racket/list 3: list-set list-update
      racket/list 1+: append*
      racket/list 1-3: range
      racket/list 2-3: inclusive-range
      """;

  private static final List<String> ORDINALS =
      List.of(
          "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
          "tenth");

  private PairProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "cons" -> new Pair(a.get(0), a.get(1));
      case "list" -> Lists.of(a.arguments);
      case "list*" -> spread(a);
      case "length" -> (long) Lists.length(a.list(0));
      case "reverse" -> Lists.reverse(a.list(0));
      case "append" -> append(a);
      case "append*" -> append(a.with(a.with(spread(a)).items(0).toArray()));
      case "list-tail" -> tail(a, a.index(1));
      case "list-ref" -> nonEmptyTail(a).car;
      case "list-set", "list-update" -> {
        Pair old = nonEmptyTail(a);
        Object item = a.name.equals("list-set") ? a.get(2) : a.procedure(2).call(old.car);
        yield Lists.from(Lists.toJava(a.get(0)).subList(0, a.index(1)), new Pair(item, old.cdr));
      }
      case "build-list" -> Lists.of(tabulate(a));
      case "make-list" -> Lists.from(Collections.nCopies(a.size(0), a.get(1)));
      case "range", "inclusive-range" ->
          Lists.from(Sequences.toList(a.name, Sequences.range(a, a.name.startsWith("inclusive"))));
      case "first" -> nonEmpty(a).car;
      case "rest" -> nonEmpty(a).cdr;
      case "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth" ->
          ordinal(a);
      case "last" -> lastPair(nonEmpty(a)).car;
      case "last-pair" -> lastPair(a.pair(0));
      case "flatten" -> Lists.from(flatten(a.get(0), new ArrayList<>()));
      case "mcons" -> new MutablePair(a.get(0), a.get(1));
      case "mcar" -> a.as(0, MutablePair.class, "mpair?").car;
      case "mcdr" -> a.as(0, MutablePair.class, "mpair?").cdr;
      case "box", "box-immutable" -> new Box(a.get(0));
      case "unbox" -> a.as(0, Box.class, "box?").value;
      case "set-mcar!", "set-mcdr!", "set-box!" -> mutate(a);
      default -> path(a);
    };
  }

  private static Object mutate(Call a) {
    switch (a.name) {
      case "set-mcar!" -> a.as(0, MutablePair.class, "mpair?").car = a.get(1);
      case "set-mcdr!" -> a.as(0, MutablePair.class, "mpair?").cdr = a.get(1);
      default -> a.as(0, Box.class, "(and/c box? (not/c immutable?))").value = a.get(1);
    }
    return Constant.VOID;
  }

  /** {@code car}, {@code cadr} and their like, by the letters of the name. */
  private static Object path(Call a) {
    Object value = a.get(0);
    for (int i = a.name.length() - 2; i > 0; i--) {
      if (!(value instanceof Pair pair)) {
        String expected = "pair?";
        for (int j = 2; j < a.name.length() - 1; j++) {
          expected =
              a.name.charAt(j) == 'a'
                  ? "(cons/c " + expected + " any/c)"
                  : "(cons/c any/c " + expected + ")";
        }
        throw a.wrong(0, expected);
      }
      value = a.name.charAt(i) == 'a' ? pair.car : pair.cdr;
    }
    return value;
  }

  /** The arguments as a list whose tail is the last of them. */
  static Object spread(Call a) {
    return Lists.from(a.from(0).subList(0, a.count() - 1), a.get(a.count() - 1));
  }

  static Object append(Call a) {
    Object result = a.has(0) ? a.get(a.count() - 1) : Constant.EMPTY;
    for (int i = a.count() - 2; i >= 0; i--) {
      result = Lists.append(a.list(i), result);
    }
    return result;
  }

  /** The second argument's results for each index below the first. */
  static Object[] tabulate(Call a) {
    Object[] items = new Object[a.size(0)];
    Procedure make = a.procedure(1);
    for (int i = 0; i < items.length; i++) {
      items[i] = make.call((long) i);
    }
    return items;
  }

  static Object tail(Call a, int count) {
    Object rest = a.get(0);
    for (int i = 0; i < count; i++) {
      rest = pairAt(a, rest).cdr;
    }
    return rest;
  }

  private static Pair nonEmptyTail(Call a) {
    return pairAt(a, tail(a, a.index(1)));
  }

  private static Pair pairAt(Call a, Object rest) {
    if (rest instanceof Pair pair) {
      return pair;
    }
    throw a.fail(
        rest == Constant.EMPTY ? "index too large for list" : "index reaches a non-pair",
        "index",
        a.get(1),
        "in",
        a.get(0));
  }

  /** Looks one pair ahead only, so that walking a list by {@code rest} stays linear. */
  private static Pair nonEmpty(Call a) {
    if (a.get(0) instanceof Pair pair && (pair.cdr instanceof Pair || pair.cdr == Constant.EMPTY)) {
      return pair;
    }
    throw a.wrong(0, "(and/c list? (not/c empty?))");
  }

  private static Object ordinal(Call a) {
    Object rest = a.list(0);
    for (int i = ORDINALS.indexOf(a.name); rest instanceof Pair pair; i--, rest = pair.cdr) {
      if (i == 0) {
        return pair.car;
      }
    }
    throw a.fail("list contains too few elements", "list", a.get(0));
  }

  private static Pair lastPair(Pair list) {
    Pair last = list;
    while (last.cdr instanceof Pair next) {
      last = next;
    }
    return last;
  }

  private static List<Object> flatten(Object tree, List<Object> leaves) {
    Stopped.check();
    Object rest = tree;
    for (; rest instanceof Pair pair; rest = pair.cdr) {
      flatten(pair.car, leaves);
    }
    if (rest != Constant.EMPTY) {
      leaves.add(rest);
    }
    return leaves;
  }
}
