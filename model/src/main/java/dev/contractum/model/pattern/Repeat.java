package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A template under an ellipsis: builds it once for each element of the lists that drive it. */
final class Repeat extends Builder {
  /** The slot gets each element of the builder's list in turn, or else its value once. */
  private record Source(Builder builder, int slot, boolean eachElement) {}

  private Source[] sources = {};
  private final boolean lenient;
  private final @Nullable Span span;

  /** A lenient one gives false, not an error, when its lists differ in length. */
  Repeat(boolean lenient, @Nullable Span span) {
    this.lenient = lenient;
    this.span = span;
  }

  private Builder body = new Quote(Constant.EMPTY);
  private boolean splices;

  void add(Builder source, int slot, boolean eachElement) {
    sources = Arrays.copyOf(sources, sources.length + 1);
    sources[sources.length - 1] = new Source(source, slot, eachElement);
  }

  /** Completes this builder, or gives a cheaper one that does the same. */
  Builder around(Builder element, boolean spliced) {
    body = element;
    splices = spliced;
    boolean copies =
        !spliced
            && sources.length == 1
            && element instanceof Read read
            && read.slot == sources[0].slot;
    return copies ? sources[0].builder : this;
  }

  @Override
  public Object build(Object[] frame) {
    int count = -1;
    Object[] cursors = new Object[sources.length];
    for (int i = 0; i < cursors.length; i++) {
      cursors[i] = sources[i].builder.build(frame);
      if (!sources[i].eachElement) {
        frame[sources[i].slot] = cursors[i];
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
        if (sources[i].eachElement) {
          Pair cell = (Pair) cursors[i];
          frame[sources[i].slot] = cell.car;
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
