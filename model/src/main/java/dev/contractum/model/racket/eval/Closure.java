package dev.contractum.model.racket.eval;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.source.EngineThread;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import java.util.Map;

/** A lambda with copies of the variables that it uses; an assigned one is shared as a cell. */
final class Closure extends Procedure {
  /** A call from a library procedure, such as {@code map}, lies under that procedure's frames. */
  private static final int CALLBACK_WEIGHT = 4;

  private final Signature signature;
  private final Node body;
  final int frameSize;
  final Object[] captured;

  /** The number of arguments that go straight into a frame, or -1 if they need arranging. */
  final int directArity;

  Closure(Signature signature, Node body, int frameSize, Object[] captured) {
    this.signature = signature;
    this.body = body;
    this.frameSize = frameSize;
    this.captured = captured;
    this.directArity = signature.isFixed() ? signature.required() : -1;
  }

  /** Runs a frame, and each frame that a tail call hands back. It counts as so many calls. */
  static Object run(Object[] first, int weight) {
    EngineThread thread = Thread.currentThread() instanceof EngineThread engine ? engine : null;
    if (thread != null && !thread.enter(weight)) {
      throw new EngineThread.TooDeep();
    }
    try {
      Object[] frame = first;
      while (true) {
        Stopped.check();
        Object result = ((Closure) frame[0]).body.eval(frame);
        if (result.getClass() != Object[].class) {
          return result;
        }
        frame = (Object[]) result;
      }
    } finally {
      if (thread != null) {
        thread.leave(weight);
      }
    }
  }

  Object[] newFrame() {
    Object[] frame = new Object[frameSize];
    frame[0] = this;
    return frame;
  }

  Object[] frameFor(Object[] arguments, Map<String, Object> keywords) {
    if (!accepts(arguments.length)) {
      throw arityError(arguments.length);
    }
    Object[] frame = newFrame();
    int positional = signature.required() + signature.optional();
    int slot = 1;
    for (int i = 0; i < positional; i++) {
      frame[slot++] = i < arguments.length ? arguments[i] : Signature.ABSENT;
    }
    if (signature.rest()) {
      frame[slot++] = Lists.from(arguments, positional, Constant.EMPTY);
    }
    if (!keywords.isEmpty() || !signature.keywords().isEmpty()) {
      fillKeywords(frame, slot, keywords);
    }
    return frame;
  }

  private void fillKeywords(Object[] frame, int firstSlot, Map<String, Object> given) {
    for (String keyword : given.keySet()) {
      if (!signature.keywords().contains(keyword)) {
        throw unexpectedKeyword(keyword);
      }
    }
    int slot = firstSlot;
    for (String keyword : signature.keywords()) {
      if (!given.containsKey(keyword) && signature.mandatory().contains(keyword)) {
        throw new ModelError(
            ModelError.CONTRACT,
            "application: required keyword argument not supplied\n  procedure: "
                + name()
                + "\n  required keyword: #:"
                + keyword);
      }
      frame[slot++] = given.getOrDefault(keyword, Signature.ABSENT);
    }
  }

  @Override
  public Object apply(Object[] arguments) {
    return run(frameFor(arguments, Map.of()), CALLBACK_WEIGHT);
  }

  @Override
  public Object applyWithKeywords(Map<String, Object> keywords, Object[] arguments) {
    return run(frameFor(arguments, keywords), CALLBACK_WEIGHT);
  }

  @Override
  public Object call(Object a) {
    if (directArity != 1) {
      return super.call(a);
    }
    Object[] frame = newFrame();
    frame[1] = a;
    return run(frame, CALLBACK_WEIGHT);
  }

  @Override
  public Object call(Object a, Object b) {
    if (directArity != 2) {
      return super.call(a, b);
    }
    Object[] frame = newFrame();
    frame[1] = a;
    frame[2] = b;
    return run(frame, CALLBACK_WEIGHT);
  }

  @Override
  public String name() {
    return signature.name();
  }

  @Override
  public int minArity() {
    return signature.required();
  }

  @Override
  public int maxArity() {
    return signature.rest() ? MANY : signature.required() + signature.optional();
  }

  @Override
  public String toString() {
    return name().isEmpty() ? "#<procedure>" : super.toString();
  }
}
