package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Values;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.List;

/** SRFI 1's list library. Its traversals stop at the shortest list. */
final class Srfi1 {
  static final String NAMES =
      """
      srfi/1 1: first second third fourth fifth sixth seventh eighth ninth tenth last last-pair
      srfi/1 1: concatenate list-copy car+cdr not-pair? null-list? proper-list? dotted-list? length+
      srfi/1 1: unzip2
      srfi/1 2: take drop take-right drop-right split-at filter partition remove find find-tail
      srfi/1 2: take-while drop-while span break xcons append-reverse list-tabulate
      srfi/1 3: reduce reduce-right alist-cons
      srfi/1 1-2: make-list delete-duplicates
      srfi/1 1-3: iota
      srfi/1 2-3: delete alist-delete member assoc
      srfi/1 4-6: unfold
      srfi/1 1+: cons* zip lset-union lset<= lset= lset-xor
      srfi/1 2+: map map-in-order for-each append-map filter-map count any every list-index
      srfi/1 2+: lset-adjoin lset-difference lset-intersection
      srfi/1 3+: fold fold-right
      """;

  private Srfi1() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "map", "for-each", "append-map", "filter-map", "count" -> traverse(a, a.name);
      case "map-in-order" -> traverse(a, "map");
      case "any" -> traverse(a, "ormap");
      case "every" -> traverse(a, "andmap");
      case "fold", "fold-right" ->
          ListTraversals.fold(a, ListTraversals.rows(a, 2, false), a.name.endsWith("right"));
      case "reduce", "reduce-right" -> {
        List<Object[]> rows = ListTraversals.rows(a, 2, false);
        boolean fromRight = a.name.endsWith("right");
        yield rows.isEmpty()
            ? a.get(1)
            : ListTraversals.fold(
                a.with(a.get(0), rows.remove(fromRight ? rows.size() - 1 : 0)[0]), rows, fromRight);
      }
      case "list-index" -> {
        List<Object[]> rows = ListTraversals.rows(a, 1, false);
        for (int i = 0; i < rows.size(); i++) {
          if (Call.isTrue(a.procedure(0).apply(rows.get(i)))) {
            yield (long) i;
          }
        }
        yield false;
      }
      case "zip" -> Lists.from(ListTraversals.rows(a, 0, false).stream().map(Lists::of).toList());
      case "unzip2" ->
          Values.of(
              racket(a, "map", Procedures.named("car", a.host), a.get(0)),
              racket(a, "map", Procedures.named("cadr", a.host), a.get(0)));
      case "concatenate" -> racket(a, "append*", a.arguments);
      case "list-copy" -> a.get(0);
      case "car+cdr" -> Values.of(a.pair(0).car, a.pair(0).cdr);
      case "not-pair?" -> !(a.get(0) instanceof Pair);
      case "null-list?" -> a.get(0) == Constant.EMPTY;
      case "proper-list?" -> Lists.isList(a.get(0));
      case "dotted-list?" -> !Lists.isList(a.get(0));
      case "length+" -> racket(a, "length", a.arguments);
      case "remove" -> ListSearches.select(a, false);
      case "find" -> racket(a, "findf", a.arguments);
      case "find-tail" -> racket(a, "memf", a.arguments);
      case "take-while" -> racket(a, "takef", a.get(1), a.get(0));
      case "drop-while" -> racket(a, "dropf", a.get(1), a.get(0));
      case "span" -> racket(a, "splitf-at", a.get(1), a.get(0));
      case "break" -> racket(a, "splitf-at", a.get(1), racket(a, "negate", a.get(0)));
      case "xcons" -> new Pair(a.get(1), a.get(0));
      case "cons*" -> PairProcedures.spread(a);
      case "alist-cons" -> new Pair(new Pair(a.get(0), a.get(1)), a.get(2));
      case "append-reverse" -> Lists.from(Lists.toJava(Lists.reverse(a.list(0))), a.get(1));
      case "list-tabulate" -> Lists.of(PairProcedures.tabulate(a));
      case "make-list" -> racket(a, "make-list", a.get(0), a.get(1, false));
      case "delete-duplicates" -> ListSearches.duplicates(a);
      case "iota" -> iota(a.with(a.get(0), a.get(1, 0L), a.get(2, 1L)));
      case "delete", "alist-delete" -> {
        List<Object> items = a.items(1);
        items.removeIf(
            item -> a.same(2, a.get(0), a.name.equals("delete") ? item : a.with(item).pair(0).car));
        yield Lists.from(items);
      }
      case "unfold" -> unfold(a);
      case "lset-adjoin" -> adjoin(a, a.list(1), a.from(2));
      case "lset-union" -> {
        Object union = Constant.EMPTY;
        for (int i = 1; i < a.count(); i++) {
          union = union == Constant.EMPTY ? a.list(i) : adjoin(a, union, a.items(i));
        }
        yield union;
      }
      case "lset-difference", "lset-intersection" -> {
        List<Object> items = a.items(1);
        for (int i = 2; i < a.count(); i++) {
          items = select(a, items, a.list(i), a.name.endsWith("intersection"));
        }
        yield Lists.from(items);
      }
      case "lset-xor" -> {
        Object result = Constant.EMPTY;
        for (int i = 1; i < a.count(); i++) {
          result =
              Lists.from(
                  select(a, Lists.toJava(result), a.list(i), false),
                  Lists.from(select(a, a.items(i), result, false)));
        }
        yield result;
      }
      case "lset<=", "lset=" -> included(a);
      default -> racket(a, a.name, a.arguments);
    };
  }

  private static Object racket(Call a, String name, Object... arguments) {
    return Procedures.named(name, a.host).apply(arguments);
  }

  private static Object traverse(Call a, String how) {
    return ListTraversals.traverse(a, how, ListTraversals.rows(a, 1, false));
  }

  private static Object iota(Call a) {
    Object[] items = new Object[a.size(0)];
    for (int i = 0; i < items.length; i++) {
      items[i] = Arithmetic.add(a.number(1), Arithmetic.multiply((long) i, a.number(2)));
    }
    return Lists.of(items);
  }

  private static Object unfold(Call a) {
    List<Object> items = new ArrayList<>();
    Object seed = a.get(3);
    for (; !a.holds(0, seed); seed = a.procedure(2).call(seed)) {
      Stopped.check();
      items.add(a.procedure(1).call(seed));
    }
    return Lists.from(items, a.has(4) ? a.procedure(4).call(seed) : Constant.EMPTY);
  }

  private static boolean contains(Call a, Object list, Object item) {
    return Call.isTrue(racket(a, "member", item, list, a.get(0)));
  }

  private static Object adjoin(Call a, Object list, List<Object> items) {
    Object result = list;
    for (Object item : items) {
      result = contains(a, result, item) ? result : new Pair(item, result);
    }
    return result;
  }

  private static List<Object> select(Call a, List<Object> items, Object other, boolean inOther) {
    return items.stream().filter(item -> contains(a, other, item) == inOther).toList();
  }

  private static boolean included(Call a) {
    for (int i = 2; i < a.count(); i++) {
      if (!select(a, a.items(i - 1), a.list(i), false).isEmpty()
          || (a.name.equals("lset=") && !select(a, a.items(i), a.get(i - 1), false).isEmpty())) {
        return false;
      }
    }
    return true;
  }
}
