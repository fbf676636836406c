package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import org.jspecify.annotations.Nullable;

/** Matches a run of list elements against a repeated pattern that matches each in one way. */
abstract class Segment {
  private final @Nullable Matcher length;

  Segment(@Nullable Matcher length) {
    this.length = length;
  }

  final boolean match(Object start, int count, Object[] frame) {
    return (length == null || length.match((long) count, frame))
        && matchElements(start, count, frame);
  }

  abstract boolean matchElements(Object start, int count, Object[] frame);

  static Object drop(Object list, int count) {
    Object rest = list;
    for (int i = 0; i < count; i++) {
      rest = ((Pair) rest).cdr;
    }
    return rest;
  }

  /** The first elements of a list, followed by the tail. */
  static Object copy(Object list, int count, Object tail) {
    if (count == 0) {
      return tail;
    }
    Pair cell = (Pair) list;
    return new Pair(cell.car, count == 1 ? tail : copy(cell.cdr, count - 1, tail));
  }

  /** Binds the elements themselves, if anything. A run that ends its list is not copied. */
  static final class Whole extends Segment {
    private final Recognizer element;
    private final @Nullable Matcher variable;

    Whole(@Nullable Matcher length, Recognizer element, @Nullable Matcher variable) {
      super(length);
      this.element = element;
      this.variable = variable;
    }

    @Override
    boolean matchElements(Object start, int count, Object[] frame) {
      if (!element.testAll(start, count)) {
        return false;
      }
      return variable == null
          || variable.match(
              count == Lists.length(start) ? start : copy(start, count, Constant.EMPTY), frame);
    }
  }

  /** Binds each variable of the element to the list of its values. */
  static final class Columns extends Segment {
    private final Matcher element;
    private final Slot[] values;
    private final Matcher[] variables;

    Columns(@Nullable Matcher length, Matcher element, Slot[] values, Matcher[] variables) {
      super(length);
      this.element = element;
      this.values = values;
      this.variables = variables;
    }

    @Override
    boolean matchElements(Object start, int count, Object[] frame) {
      Object[] table = new Object[count * values.length];
      Object rest = start;
      for (int row = 0; row < count; row++) {
        Pair cell = (Pair) rest;
        if (!element.match(cell.car, frame)) {
          return false;
        }
        for (int column = 0; column < values.length; column++) {
          table[row * values.length + column] = values[column].read(frame);
        }
        rest = cell.cdr;
      }
      return bindColumns(table, variables, frame);
    }
  }

  /** The table holds one row of values for each element. */
  static boolean bindColumns(Object[] table, Matcher[] variables, Object[] frame) {
    int width = variables.length;
    for (int column = 0; column < width; column++) {
      Object list = Constant.EMPTY;
      for (int at = table.length - width + column; at >= 0; at -= width) {
        list = new Pair(table[at], list);
      }
      if (!variables[column].match(list, frame)) {
        return false;
      }
    }
    return true;
  }
}
