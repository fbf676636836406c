package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Equality;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Values;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finding elements of a list, and removing them. */
final class ListSearches {
  static final String NAMES =
      """
      racket/base 2-3: member assoc remove remove*
      racket/base 2: memq memv memf findf assq assv assf remq remv remq* remv* filter
      racket/list 2: filter-not partition remf remf* index-where indexes-where argmin argmax
      racket/list 2-3: index-of indexes-of
      racket/list 1-2 key: remove-duplicates
      racket/list 1-2 key default: check-duplicates
      """;

  private static final int SHORT_LIST = 8;

  private ListSearches() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "member", "memq", "memv", "memf" -> find(a);
      case "findf" -> find(a) instanceof Pair found ? found.car : false;
      case "assoc", "assq", "assv", "assf" -> associate(a);
      case "remove", "remq", "remv", "remf" -> removeFirst(a);
      case "remove*", "remq*", "remv*" -> removeAll(a);
      case "filter" -> select(a, true);
      case "filter-not", "remf*" -> select(a, false);
      case "partition" -> partition(a);
      case "index-of", "index-where" -> indexes(a, 1) instanceof Pair found ? found.car : false;
      case "indexes-of", "indexes-where" -> indexes(a, Integer.MAX_VALUE);
      case "argmin", "argmax" -> best(a, a.items(1));
      case "remove-duplicates", "check-duplicates" -> duplicates(a);
      default -> throw a.unknown();
    };
  }

  /** The fourth letter of these procedures' names tells how they compare. */
  private static boolean matches(Call a, Object sought, Object item) {
    return switch (a.name.charAt(3)) {
      case 'q' -> Equality.eq(sought, item);
      case 'v' -> Equality.eqv(sought, item);
      case 'f', 'd' -> a.holds(0, item);
      default -> a.same(2, sought, item);
    };
  }

  private static Object notFound(Call a, Object end) {
    if (end != Constant.EMPTY) {
      throw a.fail("not a proper list", "in", a.get(1));
    }
    return false;
  }

  private static Object find(Call a) {
    Object rest = a.get(1);
    for (; rest instanceof Pair pair; rest = pair.cdr) {
      if (matches(a, a.get(0), pair.car)) {
        return pair;
      }
    }
    return notFound(a, rest);
  }

  static Object associate(Call a) {
    Object rest = a.get(1);
    for (; rest instanceof Pair pair; rest = pair.cdr) {
      if (!(pair.car instanceof Pair entry)) {
        throw a.fail("non-pair found in list", "non-pair", pair.car, "list", a.get(1));
      }
      if (matches(a, a.get(0), entry.car)) {
        return entry;
      }
    }
    return notFound(a, rest);
  }

  private static Object removeFirst(Call a) {
    List<Object> before = new ArrayList<>();
    for (Object rest = a.list(1); rest instanceof Pair pair; rest = pair.cdr) {
      if (matches(a, a.get(0), pair.car)) {
        return Lists.from(before, pair.cdr);
      }
      before.add(pair.car);
    }
    return a.get(1);
  }

  private static Object removeAll(Call a) {
    List<Object> unwanted = a.items(0);
    List<Object> kept = new ArrayList<>();
    for (Object item : a.items(1)) {
      int i = 0;
      while (i < unwanted.size() && !matches(a, unwanted.get(i), item)) {
        i++;
      }
      if (i == unwanted.size()) {
        kept.add(item);
      }
    }
    return Lists.from(kept);
  }

  /** The elements for which a predicate is true, or those for which it is false. */
  static Object select(Call a, boolean wanted) {
    Procedure test = a.procedure(0);
    Object kept = Constant.EMPTY;
    for (Object rest = a.list(1); rest instanceof Pair pair; rest = pair.cdr) {
      if (Call.isTrue(test.call(pair.car)) == wanted) {
        kept = new Pair(pair.car, kept);
      }
    }
    return Lists.reverse(kept);
  }

  private static Object partition(Call a) {
    Procedure test = a.procedure(0);
    List<Object> passed = new ArrayList<>();
    List<Object> failed = new ArrayList<>();
    for (Object item : a.items(1)) {
      (Call.isTrue(test.call(item)) ? passed : failed).add(item);
    }
    return Values.of(Lists.from(passed), Lists.from(failed));
  }

  private static Object indexes(Call a, int most) {
    List<Object> items = a.items(0);
    List<Long> found = new ArrayList<>();
    for (int i = 0; i < items.size() && found.size() < most; i++) {
      if (a.name.endsWith("where") ? a.holds(1, items.get(i)) : a.same(2, items.get(i), a.get(1))) {
        found.add((long) i);
      }
    }
    return Lists.from(found);
  }

  static Object best(Call a, List<Object> items) {
    if (items.isEmpty()) {
      throw a.wrong(1, "(and/c list? (not/c empty?))");
    }
    int better = a.name.endsWith("max") ? 1 : -1;
    Object best = items.get(0);
    Object bestScore = a.with(a.procedure(0).call(best)).real(0);
    for (Object item : items.subList(1, items.size())) {
      Object score = a.with(a.procedure(0).call(item)).real(0);
      if (Arithmetic.compare(score, bestScore) == better) {
        best = item;
        bestScore = score;
      }
    }
    return best;
  }

  /** The value that a {@code #:key} argument extracts. */
  static Object key(Call a, Object item) {
    return a.flag("key", false) ? a.option("key", false).procedure(0).call(item) : item;
  }

  /** Numbers the classes of keys that the optional procedure at {@code i} takes to be the same. */
  static int classify(Call a, int i, Object key, Map<Object, Integer> classes) {
    if (!a.has(i)) {
      Integer known = classes.putIfAbsent(key, classes.size());
      return known == null ? classes.size() - 1 : known;
    }
    Stopped.check();
    for (Map.Entry<Object, Integer> known : classes.entrySet()) {
      if (a.same(i, key, ((Object[]) known.getKey())[0])) {
        return known.getValue();
      }
    }
    // An array equals only itself, so keys that the procedure tells apart stay apart.
    classes.put(new Object[] {key}, classes.size());
    return classes.size() - 1;
  }

  /** The usual case, which needs no table. */
  private static boolean isShortAndDistinct(Object list) {
    if (Lists.length(list) > SHORT_LIST) {
      return false;
    }
    for (Object rest = list; rest instanceof Pair cell; rest = cell.cdr) {
      int hash = cell.car.hashCode();
      for (Object later = cell.cdr; later instanceof Pair other; later = other.cdr) {
        if (other.car.hashCode() == hash) {
          return false;
        }
      }
    }
    return true;
  }

  static Object duplicates(Call a) {
    boolean checking = a.name.equals("check-duplicates");
    if (!checking && a.count() == 1 && !a.flag("key", false) && isShortAndDistinct(a.list(0))) {
      return a.get(0);
    }
    Map<Object, Integer> classes = new LinkedHashMap<>();
    List<Object> distinct = new ArrayList<>();
    for (Object item : a.items(0)) {
      if (classify(a, 1, key(a, item), classes) == distinct.size()) {
        distinct.add(item);
      } else if (checking) {
        return item;
      }
    }
    return checking ? a.option("default", false).fallback(0) : Lists.from(distinct);
  }
}
