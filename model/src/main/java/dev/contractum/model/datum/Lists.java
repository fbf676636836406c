package dev.contractum.model.datum;

import java.util.ArrayList;
import java.util.List;

/** Conversions between Racket's lists and Java's. */
public final class Lists {
  private Lists() {}

  public static Object of(Object... items) {
    return from(items, 0, Constant.EMPTY);
  }

  /** The items from index {@code start} on, followed by {@code tail}. */
  public static Object from(Object[] items, int start, Object tail) {
    Object list = tail;
    for (int i = items.length - 1; i >= start; i--) {
      list = new Pair(items[i], list);
    }
    return list;
  }

  public static Object from(List<?> items) {
    return from(items, Constant.EMPTY);
  }

  public static Object from(List<?> items, Object tail) {
    Object list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = new Pair(items.get(i), list);
    }
    return list;
  }

  /** The number of elements, or -1 for what is not a proper list. */
  public static int length(Object list) {
    return list instanceof Pair pair ? pair.length : list == Constant.EMPTY ? 0 : -1;
  }

  public static boolean isList(Object value) {
    return length(value) >= 0;
  }

  /** A new, mutable list of the elements; an improper tail is left out. */
  public static List<Object> toJava(Object list) {
    List<Object> items = new ArrayList<>();
    for (Object rest = list; rest instanceof Pair pair; rest = pair.cdr) {
      items.add(pair.car);
    }
    return items;
  }

  public static Object reverse(Object list) {
    Object reversed = Constant.EMPTY;
    for (Object rest = list; rest instanceof Pair pair; rest = pair.cdr) {
      reversed = new Pair(pair.car, reversed);
    }
    return reversed;
  }
}
