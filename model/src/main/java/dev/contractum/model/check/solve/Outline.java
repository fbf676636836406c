package dev.contractum.model.check.solve;

import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.Sorts;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lists and literals of a pattern, without its names and conditions, in a form that is quick to
 * hold against a term with unknowns.
 */
final class Outline {
  /** What {@link #spare} gives for a term that cannot be such a list. */
  static final int MISFIT = -1;

  /** What it gives where several ellipses leave open which element goes with which item. */
  static final int UNCLEAR = -2;

  /** Null unless the pattern is a literal. */
  final @Nullable Object literal;

  private final Pattern core;
  private final Sorts sorts;
  private final Outline[] items;
  private int repeats;
  private int repeatAt = Integer.MAX_VALUE;
  private @Nullable Sort sort;

  Outline(Pattern pattern, Sorts sorts) {
    this.sorts = sorts;
    core = Patterns.core(pattern);
    literal = core instanceof Pattern.Literal fixed ? fixed.value() : null;
    List<Pattern.Item> written = core instanceof Pattern.Sequence list ? list.items() : List.of();
    items = new Outline[written.size()];
    for (int i = 0; i < items.length; i++) {
      items[i] = new Outline(written.get(i).pattern(), sorts);
      if (written.get(i).repeated()) {
        repeats++;
        repeatAt = i;
      }
    }
  }

  boolean isList() {
    return core instanceof Pattern.Sequence;
  }

  Sort sort() {
    if (sort == null) {
      sort = sorts.loosely(core);
    }
    return sort;
  }

  /** How many of a list's elements the ellipsis takes; or {@link #MISFIT} or {@link #UNCLEAR}. */
  int spare(Object list) {
    if (!(core instanceof Pattern.Sequence)) {
      return core == Pattern.Builtin.ANY || core instanceof Pattern.InHole ? UNCLEAR : MISFIT;
    }
    int spare = Lists.length(list) - (items.length - repeats);
    return spare < 0 || (spare > 0 && repeats == 0) ? MISFIT : repeats > 1 ? UNCLEAR : spare;
  }

  /** The item for an element of a list that has so many to spare. */
  Outline item(int index, int spare) {
    return items[index < repeatAt ? index : Math.max(repeatAt, index - spare + 1)];
  }

  /** Whether the list has these lengths and literals, as far as it is known. */
  boolean suits(Object list) {
    int spare = spare(list);
    int index = 0;
    for (Object rest = list; spare >= 0 && rest instanceof Pair cell; rest = cell.cdr) {
      Outline item = item(index++, spare);
      Object element = Unifier.follow(cell.car);
      boolean fits =
          item.literal != null
              ? element instanceof Pair || item.literal.equals(element)
              : !item.isList() || item.suits(element);
      if (!fits && !(element instanceof Unknown)) {
        return false;
      }
    }
    return spare != MISFIT;
  }
}
