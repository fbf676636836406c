package dev.contractum.model.pattern;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognizes the lists of a plain list pattern. */
final class ListRecognizer extends Recognizer {
  /** Below this length, looking at the elements costs less than remembering the answer. */
  static final int WORTH_REMEMBERING = 3;

  private final Recognizer[] items;
  private final @Nullable Symbol[] literals;
  private final boolean[] repeated;

  /** For each item, the number of single items after it. */
  private final int[] singlesAfter;

  private final int singles;
  private final int lastRepeat;
  private final Grammar grammar;

  /** For a last item that repeats and is a list itself: that a whole tail matches it. */
  private @Nullable Fact tailMatches;

  ListRecognizer(List<Pattern.Item> source, Grammar grammar) {
    this.grammar = grammar;
    int count = source.size();
    items = new Recognizer[count];
    literals = new Symbol[count];
    repeated = new boolean[count];
    singlesAfter = new int[count];
    int seen = 0;
    int last = -1;
    for (int i = count - 1; i >= 0; i--) {
      Pattern.Item item = source.get(i);
      items[i] = Recognizers.ofPlain(item.pattern(), grammar);
      literals[i] = Patterns.literalSymbol(item.pattern());
      repeated[i] = item.repeated();
      singlesAfter[i] = seen;
      if (item.repeated()) {
        last = Math.max(last, i);
      } else {
        seen++;
      }
    }
    singles = seen;
    lastRepeat = last;
  }

  /** For a production only: a grammar has a bounded number of those, so facts stay bounded. */
  void rememberTails() {
    if (lastRepeat >= 0 && items[lastRepeat] instanceof ListRecognizer) {
      tailMatches = grammar.newFact();
    }
  }

  @Override
  public boolean test(Object term) {
    int length = Lists.length(term);
    return (length == singles || (lastRepeat >= 0 && length > singles)) && testFrom(0, term);
  }

  /** The list is long enough for the items from {@code start} on, and no longer than they allow. */
  private boolean testFrom(int start, Object list) {
    Object rest = list;
    for (int i = start; i < items.length; i++) {
      if (!repeated[i]) {
        Pair cell = (Pair) rest;
        Symbol literal = literals[i];
        if (literal != null ? literal != cell.car : !items[i].test(cell.car)) {
          return false;
        }
        rest = cell.cdr;
        continue;
      }
      int spare = Lists.length(rest) - singlesAfter[i];
      if (i == items.length - 1) {
        return (tailMatches != null && spare >= WORTH_REMEMBERING && grammar.mayRemember())
            ? items[i].testWhole((Pair) rest, tailMatches)
            : items[i].testAll(rest, spare);
      }
      for (; spare > 0; spare--) {
        if (i != lastRepeat && testFrom(i + 1, rest)) {
          return true;
        }
        Pair cell = (Pair) rest;
        if (!items[i].test(cell.car)) {
          return false;
        }
        rest = cell.cdr;
      }
    }
    return true;
  }
}
