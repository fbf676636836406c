package dev.contractum.model.stream;

import dev.contractum.model.source.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Realises a relay's content or a normal stream's tail, one single transform at a time.
 *
 * <p>The nested transforms are on an explicit stack, so that work can pause between any two and
 * long chains of JOINTs need no Java stack.
 */
final class Transformer {
  private static final int DEEPEST = 1_000_000;

  private Frame top;
  private boolean interrupted;

  /** The name last looked up, which is the one to blame if the network turns out to be stuck. */
  private @Nullable Delay lastName;

  Transformer(CStream holder) {
    top = Frame.enter(null, holder);
  }

  static CStream realise(CStream stream) {
    if (stream instanceof Relay relay) {
      new Transformer(relay).finish();
      return relay.content;
    }
    return holding(stream).realTail();
  }

  static CStream transform(CStream stream) {
    if (stream instanceof Relay relay) {
      relay.content =
          relay.content instanceof Relay inner ? inner.content : transform(relay.content);
    } else if (stream instanceof Composer composer) {
      Transformer transformer = new Transformer(holding(stream));
      while (composer.transformed == null) {
        transformer.step();
      }
      return composer.transformed;
    }
    return stream;
  }

  /** A stream whose tail is the given one, so that there is a place to store its realisation. */
  static Normal holding(CStream stream) {
    return new Normal(0, false, stream);
  }

  boolean isDone() {
    return top.caller() == null && top.first().isReal();
  }

  void finish() {
    while (!isDone()) {
      step();
    }
  }

  /**
   * Does the next transform. After an exception the network is sound, and this can be tried again.
   */
  Step step() {
    try {
      if (interrupted) {
        setInterrupted(false);
      }
      Stopped.check();
      return descend();
    } catch (RuntimeException | Error failure) {
      setInterrupted(true);
      throw failure;
    }
  }

  /** Interrupted work may never go on, so it must not keep its nodes from other transforms. */
  private void setInterrupted(boolean value) {
    interrupted = value;
    for (Frame frame = top; frame.caller() != null; frame = frame.caller()) {
      frame.node().busy = !value;
    }
  }

  private Step descend() {
    for (CStream input = top.awaited(); input != null; input = top.awaited()) {
      noteName(input);
      if (input instanceof Relay inner && top.node() instanceof Relay) {
        return deliver(Step.Action.SKIP, top, input, inner.content);
      }
      if (input instanceof Composer composer && composer.transformed != null) {
        return deliver(Step.Action.REUSE, top, input, composer.transformed);
      }
      if (input.busy) {
        throw StreamErrors.idle(lastName);
      }
      if (top.depth() == DEEPEST) {
        throw StreamErrors.tooDeep(lastName, DEEPEST);
      }
      input.busy = true;
      top = Frame.enter(top, input);
    }
    return rewrite();
  }

  private void noteName(CStream input) {
    CStream node = input;
    while (node instanceof Relay relay) {
      node = relay.original;
    }
    if (node instanceof Delay delay) {
      lastName = delay;
    }
  }

  private Step rewrite() {
    Frame frame = top;
    Frame caller = frame.caller();
    if (caller == null) {
      throw new IllegalStateException("the stream is already real");
    }
    CStream result = frame.first();
    if (frame.node() instanceof Composer composer) {
      result = composer.rewrite(frame.first(), frame.second());
      composer.transformed = result;
    }
    frame.node().busy = false;
    top = caller;
    return deliver(Step.Action.REWRITE, frame, frame.node(), result);
  }

  private Step deliver(Step.Action action, Frame before, CStream subject, CStream result) {
    if (result == top.landmark() && !result.isReal()) {
      throw StreamErrors.idle(lastName);
    }
    CStream waiting = top.node();
    boolean stores = waiting instanceof Relay || (waiting instanceof Normal && result.isReal());
    Step step = new Step(action, before, subject, result, stores ? waiting : null);
    step.apply();
    top = top.with(result);
    return step;
  }
}
