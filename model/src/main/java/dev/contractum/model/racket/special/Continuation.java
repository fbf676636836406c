package dev.contractum.model.racket.special;

import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Values;
import dev.contractum.model.source.ModelError;

/** A continuation that can only escape: it works until the call that made it has returned. */
final class Continuation extends Procedure {
  private boolean live = true;

  private Continuation() {}

  static Object callWith(Procedure receiver) {
    Continuation continuation = new Continuation();
    try {
      return receiver.call(continuation);
    } catch (Escape escape) {
      if (escape.target != continuation) {
        throw escape;
      }
      return escape.result;
    } finally {
      continuation.live = false;
    }
  }

  @Override
  public Object apply(Object[] arguments) {
    if (!live) {
      throw new ModelError(
              ModelError.UNSUPPORTED,
              "continuation application: the continuation has already returned")
          .withHint("continuations can only escape; they cannot be entered again");
    }
    throw new Escape(this, Values.of(arguments));
  }

  @Override
  public String name() {
    return "continuation";
  }

  private static final class Escape extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final transient Continuation target;
    final transient Object result;

    Escape(Continuation target, Object result) {
      super(null, null, false, false);
      this.target = target;
      this.result = result;
    }
  }
}
