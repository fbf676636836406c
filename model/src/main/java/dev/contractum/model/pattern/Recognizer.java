package dev.contractum.model.pattern;

import dev.contractum.model.datum.Pair;

/** A compiled pattern that only says whether a term matches. */
public abstract class Recognizer {
  static final Recognizer ANY =
      new Recognizer() {
        @Override
        public boolean test(Object term) {
          return true;
        }

        @Override
        boolean testAll(Object list, int count) {
          return true;
        }
      };

  Recognizer() {}

  public abstract boolean test(Object term);

  /** Whether the first {@code count} elements of the list match. */
  boolean testAll(Object list, int count) {
    Object rest = list;
    for (int i = 0; i < count; i++) {
      Pair cell = (Pair) rest;
      if (!test(cell.car)) {
        return false;
      }
      rest = cell.cdr;
    }
    return true;
  }

  /** As testAll on a whole list, but each tail remembers the answer: lists grow at the front. */
  final boolean testWhole(Pair list, Fact allMatch) {
    Object rest = list;
    for (; rest instanceof Pair cell; rest = cell.cdr) {
      int known = allMatch.of(cell);
      if (known == Fact.HOLDS) {
        break;
      }
      if (known != Fact.UNKNOWN || !test(cell.car)) {
        return allMatch.record(list, false);
      }
    }
    for (Object checked = list; checked != rest; checked = ((Pair) checked).cdr) {
      allMatch.record((Pair) checked, true);
    }
    return true;
  }
}
