package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Pair;
import org.jspecify.annotations.Nullable;

/** A subterm, with the way back up to the term that a decomposition started from. */
final class Place {
  final Object focus;
  final @Nullable Place parent;

  /** The list around the focus, and its cell that holds the focus; unused at the root. */
  private final Pair list;

  private final Pair cell;

  /** The focus's first atom, if that lies near the top. {@link Places} sets it. */
  @Nullable Object leftmost;

  private static final Pair NO_LIST = new Pair(Constant.VOID, Constant.EMPTY);

  Place(Object root) {
    focus = root;
    parent = null;
    list = NO_LIST;
    cell = NO_LIST;
  }

  Place(Place parent, Pair list, Pair cell) {
    focus = cell.car;
    this.parent = parent;
    this.list = list;
    this.cell = cell;
  }

  /** The list around the focus with something else in its place. The tail is shared. */
  Pair replaced(Object element) {
    return (Pair) Segment.copy(list, list.length - cell.length, new Pair(element, cell.cdr));
  }

  int index() {
    return list.length - cell.length;
  }
}
