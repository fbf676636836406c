package dev.contractum.model.racket.eval;

import dev.contractum.model.source.Stopped;

/** The nodes that choose, sequence and loop. */
final class Control {
  private Control() {}

  static final class If extends Node {
    private final Node test;
    private final Node then;
    private final Node otherwise;

    If(Node test, Node then, Node otherwise) {
      this.test = test;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    Object eval(Object[] frame) {
      return Boolean.FALSE.equals(test.eval(frame)) ? otherwise.eval(frame) : then.eval(frame);
    }
  }

  static final class Or extends Node {
    private final Node first;
    private final Node second;

    Or(Node first, Node second) {
      this.first = first;
      this.second = second;
    }

    @Override
    Object eval(Object[] frame) {
      Object value = first.eval(frame);
      return Boolean.FALSE.equals(value) ? second.eval(frame) : value;
    }
  }

  static final class Sequence extends Node {
    private final Node[] steps;

    Sequence(Node[] steps) {
      this.steps = steps;
    }

    @Override
    Object eval(Object[] frame) {
      int last = steps.length - 1;
      for (int i = 0; i < last; i++) {
        steps[i].eval(frame);
      }
      return steps[last].eval(frame);
    }
  }

  /** The slots of a loop that runs in its caller's frame. As a result it means "go round again". */
  static final class Label {
    final int firstSlot;

    Label(int firstSlot) {
      this.firstSlot = firstSlot;
    }
  }

  /** Closures copy what they capture, so the next round can reuse the slots. */
  static final class Jump extends Node {
    private final Label label;
    private final Node[] arguments;

    Jump(Label label, Node[] arguments) {
      this.label = label;
      this.arguments = arguments;
    }

    @Override
    Object eval(Object[] frame) {
      assignFrom(0, frame);
      return label;
    }

    // Every argument is evaluated before any slot changes.
    private void assignFrom(int index, Object[] frame) {
      if (index < arguments.length) {
        Object value = arguments[index].eval(frame);
        assignFrom(index + 1, frame);
        frame[label.firstSlot + index] = value;
      }
    }
  }

  static final class Loop extends Node {
    private final Jump entry;
    private final Node body;

    Loop(Jump entry, Node body) {
      this.entry = entry;
      this.body = body;
    }

    @Override
    Object eval(Object[] frame) {
      Object again = entry.eval(frame);
      Object result;
      do {
        Stopped.check();
        result = body.eval(frame);
      } while (result == again);
      return result;
    }
  }
}
