package dev.contractum.model.datum;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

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
    List<Object> items = new ArrayList<>(Math.max(length(list), 0));
    for (Object rest = list; rest instanceof Pair pair; rest = pair.cdr) {
      items.add(pair.car);
    }
    return items;
  }

  /** The elements, with no copy made. */
  public static Iterator<Object> iterator(Object list) {
    return new Iterator<>() {
      private Object rest = list;

      @Override
      public boolean hasNext() {
        return rest instanceof Pair;
      }

      @Override
      public Object next() {
        if (!(rest instanceof Pair pair)) {
          throw new NoSuchElementException();
        }
        rest = pair.cdr;
        return pair.car;
      }
    };
  }

  /** The list's elements, followed by the tail. */
  public static Object append(Object list, Object tail) {
    return reverseOnto(reverse(list), tail);
  }

  public static Object reverse(Object list) {
    return length(list) == 1 ? list : reverseOnto(list, Constant.EMPTY);
  }

  private static Object reverseOnto(Object list, Object tail) {
    Object reversed = tail;
    for (Object rest = list; rest instanceof Pair pair; rest = pair.cdr) {
      reversed = new Pair(pair.car, reversed);
    }
    return reversed;
  }
}
