package dev.contractum.model.racket.eval;

import dev.contractum.model.datum.Values;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes that read, bind and assign variables. */
final class Storage {
  private Storage() {}

  static final class Literal extends Node {
    final Object value;

    Literal(Object value) {
      this.value = value;
    }

    @Override
    Object eval(Object[] frame) {
      return value;
    }
  }

  static final class Slot extends Node {
    private final int slot;

    Slot(int slot) {
      this.slot = slot;
    }

    @Override
    Object eval(Object[] frame) {
      return frame[slot];
    }
  }

  static final class Captured extends Node {
    private final int index;

    Captured(int index) {
      this.index = index;
    }

    @Override
    Object eval(Object[] frame) {
      return ((Closure) frame[0]).captured[index];
    }
  }

  static final class ReadCell extends Node {
    private final Node cell;
    private final Expr.Ref reference;

    ReadCell(Node cell, Expr.Ref reference) {
      this.cell = cell;
      this.reference = reference;
    }

    @Override
    Object eval(Object[] frame) {
      return defined((Cell) cell.eval(frame), reference);
    }
  }

  static final class ReadGlobal extends Node {
    private final Cell cell;
    private final Expr.Ref reference;

    ReadGlobal(Cell cell, Expr.Ref reference) {
      this.cell = cell;
      this.reference = reference;
    }

    @Override
    Object eval(Object[] frame) {
      return defined(cell, reference);
    }
  }

  private static Object defined(Cell cell, Expr.Ref reference) {
    Object value = cell.value;
    if (value == null) {
      String when =
          reference.variable().cell() == null
              ? "use before initialization"
              : "reference an identifier before its definition";
      throw new ModelError(
              ModelError.VARIABLE, reference.variable().name() + ": undefined;\n cannot " + when)
          .at(reference.span());
    }
    return value;
  }

  /** Where a binding form puts one value. */
  abstract static class Target {
    abstract void store(Object[] frame, Object value);

    static Target slot(int slot, boolean inNewCell) {
      return new Target() {
        @Override
        void store(Object[] frame, Object value) {
          frame[slot] = inNewCell ? new Cell(value) : value;
        }
      };
    }

    static Target cell(Node cell) {
      return new Target() {
        @Override
        void store(Object[] frame, Object value) {
          ((Cell) cell.eval(frame)).value = value;
        }
      };
    }
  }

  /** The usual case of {@link Bind}: one variable that is never assigned. */
  static final class BindSlot extends Node {
    private final int slot;
    private final Node value;
    private final Node body;
    private final @Nullable Span span;

    BindSlot(int slot, Node value, Node body, @Nullable Span span) {
      this.slot = slot;
      this.value = value;
      this.body = body;
      this.span = span;
    }

    @Override
    Object eval(Object[] frame) {
      Object result = value.eval(frame);
      if (result instanceof Values several) {
        throw Values.mismatch(1, several.items.length).at(span);
      }
      frame[slot] = result;
      return body.eval(frame);
    }
  }

  /** Stores an expression's values, then runs the body. */
  static final class Bind extends Node {
    private final Target[] targets;
    private final Node value;
    private final Node body;
    private final @Nullable Span span;

    Bind(Target[] targets, Node value, Node body, @Nullable Span span) {
      this.targets = targets;
      this.value = value;
      this.body = body;
      this.span = span;
    }

    @Override
    Object eval(Object[] frame) {
      Object result = value.eval(frame);
      if (targets.length == 1 && !(result instanceof Values)) {
        targets[0].store(frame, result);
      } else {
        storeAll(frame, Values.in(result));
      }
      return body.eval(frame);
    }

    private void storeAll(Object[] frame, Object[] values) {
      if (values.length != targets.length) {
        throw Values.mismatch(targets.length, values.length).at(span);
      }
      for (int i = 0; i < values.length; i++) {
        targets[i].store(frame, values[i]);
      }
    }
  }

  /** Puts cells in slots, empty or around the slots' values, then runs the body. */
  static final class MakeCells extends Node {
    private final int[] slots;
    private final boolean empty;
    private final Node body;

    private MakeCells(int[] slots, boolean empty, Node body) {
      this.slots = slots;
      this.empty = empty;
      this.body = body;
    }

    static Node around(List<Integer> slots, boolean empty, Node body) {
      if (slots.isEmpty()) {
        return body;
      }
      int[] array = new int[slots.size()];
      for (int i = 0; i < array.length; i++) {
        array[i] = slots.get(i);
      }
      return new MakeCells(array, empty, body);
    }

    @Override
    Object eval(Object[] frame) {
      for (int slot : slots) {
        frame[slot] = empty ? new Cell() : new Cell(frame[slot]);
      }
      return body.eval(frame);
    }
  }

  static final class MakeClosure extends Node {
    private final Signature signature;
    private final Node body;
    private final int frameSize;
    private final Node[] captures;

    MakeClosure(Signature signature, Node body, int frameSize, Node[] captures) {
      this.signature = signature;
      this.body = body;
      this.frameSize = frameSize;
      this.captures = captures;
    }

    @Override
    Object eval(Object[] frame) {
      return new Closure(signature, body, frameSize, evalAll(captures, frame));
    }
  }
}
