package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.List;

/** Matches the elements between two cursors when each may match in several ways. */
final class AmbiguousRun extends Goal {
  private final int start;
  private final int end;
  private final int element;
  private final int gathered;
  private final Goal search;
  private final Matcher[] variables;

  /** The search looks at the slot {@code element}, and ends in a {@link Gather}. */
  AmbiguousRun(int start, int end, int element, Goal search, Gather last, Matcher[] variables) {
    this.start = start;
    this.end = end;
    this.element = element;
    this.gathered = last.gathered;
    this.search = search;
    this.variables = variables;
  }

  /** Adds a row of values to the list in a slot. */
  static final class Gather extends Goal {
    private final Slot[] values;
    private final int gathered;

    Gather(Slot[] values, int gathered) {
      this.values = values;
      this.gathered = gathered;
    }

    @Override
    public boolean run(Object[] frame) {
      Object[] row = new Object[values.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = values[i].read(frame);
      }
      frame[gathered] = new Pair(row, frame[gathered]);
      return false;
    }
  }

  @Override
  public boolean run(Object[] frame) {
    List<Object> choices = new ArrayList<>();
    for (Object rest = frame[start]; rest != frame[end]; rest = ((Pair) rest).cdr) {
      frame[element] = ((Pair) rest).car;
      frame[gathered] = Constant.EMPTY;
      search.run(frame);
      if (frame[gathered] == Constant.EMPTY) {
        return false;
      }
      choices.add(Lists.reverse(frame[gathered]));
    }
    return combine(choices, 0, new Object[choices.size() * variables.length], frame);
  }

  private boolean combine(List<Object> choices, int index, Object[] table, Object[] frame) {
    if (index == choices.size()) {
      Stopped.check();
      return Segment.bindColumns(table, variables, frame) && next.run(frame);
    }
    for (Object rest = choices.get(index); rest instanceof Pair cell; rest = cell.cdr) {
      System.arraycopy((Object[]) cell.car, 0, table, index * variables.length, variables.length);
      if (combine(choices, index + 1, table, frame)) {
        return true;
      }
    }
    return false;
  }
}
