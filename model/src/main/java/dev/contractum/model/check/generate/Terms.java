package dev.contractum.model.check.generate;

import dev.contractum.model.datum.Pair;

/** Measures and edits of terms as trees. */
public final class Terms {
  private Terms() {}

  /** Atoms and lists count one each. Counting stops soon after {@code enough}. */
  public static int size(Object term, int enough) {
    int size = 1;
    for (Object rest = term; rest instanceof Pair cell && size <= enough; rest = cell.cdr) {
      size += size(cell.car, enough - size);
    }
    return size;
  }

  public static int size(Object term) {
    return size(term, Integer.MAX_VALUE);
  }

  /** Pairs remember what one model knows of them, so another model must be given new ones. */
  public static Object copy(Object term) {
    return term instanceof Pair pair ? new Pair(copy(pair.car), copy(pair.cdr)) : term;
  }

  /** The term with every subterm that equals {@code old} replaced. */
  public static Object replaceAll(Object term, Object old, Object replacement) {
    if (old.equals(term)) {
      return replacement;
    }
    return term instanceof Pair ? replaceInElements(term, old, replacement) : term;
  }

  private static Object replaceInElements(Object list, Object old, Object replacement) {
    if (!(list instanceof Pair cell)) {
      return list;
    }
    Object car = replaceAll(cell.car, old, replacement);
    Object cdr = replaceInElements(cell.cdr, old, replacement);
    return car == cell.car && cdr == cell.cdr ? cell : new Pair(car, cdr);
  }
}
