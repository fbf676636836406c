package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template under an ellipsis: builds it once for each element of the lists that drive it. */
final class Repeat extends Builder {
  private final List<Builder> sources = new ArrayList<>();
  private final List<Integer> slots = new ArrayList<>();
  private final List<Boolean> drives = new ArrayList<>();
  private final boolean lenient;
  private final @Nullable Span span;

  /** A lenient one gives false, not an error, when its lists differ in length. */
  Repeat(boolean lenient, @Nullable Span span) {
    this.lenient = lenient;
    this.span = span;
  }

  private Builder body = new Quote(Constant.EMPTY);
  private boolean splices;

  /** The slot gets each element of the source's list in turn, or the source's value once. */
  void add(Builder source, int slot, boolean eachElement) {
    sources.add(source);
    slots.add(slot);
    drives.add(eachElement);
  }

  /** Completes this builder, or gives a cheaper one that does the same. */
  Builder around(Builder element, boolean spliced) {
    body = element;
    splices = spliced;
    boolean copies =
        !spliced
            && sources.size() == 1
            && element instanceof Read read
            && read.slot == slots.get(0);
    return copies ? sources.get(0) : this;
  }

  @Override
  public Object build(Object[] frame) {
    int count = -1;
    Object[] cursors = new Object[sources.size()];
    for (int i = 0; i < cursors.length; i++) {
      cursors[i] = sources.get(i).build(frame);
      if (!drives.get(i)) {
        frame[slots.get(i)] = cursors[i];
        continue;
      }
      int length = Lists.length(cursors[i]);
      if (length < 0) {
        throw notAList(cursors[i]).at(span);
      }
      if (count >= 0 && length != count) {
        return mismatch(count, length);
      }
      count = length;
    }
    Object[] elements = new Object[count];
    for (int row = 0; row < count; row++) {
      for (int i = 0; i < cursors.length; i++) {
        if (drives.get(i)) {
          Pair cell = (Pair) cursors[i];
          frame[slots.get(i)] = cell.car;
          cursors[i] = cell.cdr;
        }
      }
      elements[row] = body.build(frame);
    }
    Object list = Constant.EMPTY;
    for (int row = count - 1; row >= 0; row--) {
      list = splices ? append(elements[row], list) : new Pair(elements[row], list);
    }
    return list;
  }

  private Object mismatch(int one, int other) {
    if (lenient) {
      return false;
    }
    throw new ModelError(
            ModelError.SYNTAX, "syntax: incompatible ellipsis match counts for template")
        .at(span)
        .withHint("one ellipsis here repeats lists of " + one + " and of " + other + " elements");
  }
}
