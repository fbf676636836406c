package dev.contractum.model.relation;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import java.util.function.Function;
import java.util.function.Supplier;

/** Prints the calls that {@code current-traced-metafunctions} asks for. */
final class Tracer {
  /** From this depth on, the depth is printed as a number. */
  private static final int NUMBERED = 10;

  private final Session session;
  private int depth;

  Tracer(Session session) {
    this.session = session;
  }

  boolean traces(Symbol name) {
    Object traced = session.traced();
    return traced != Constant.EMPTY
        && (traced instanceof Symbol || Lists.toJava(traced).contains(name));
  }

  <T> T trace(Object call, boolean cached, Supplier<T> work, Function<T, Object> shown) {
    session.print((cached ? "c" : " ") + margin(">") + Printer.write(call) + "\n");
    T result;
    depth++;
    try {
      result = work.get();
    } finally {
      depth--;
    }
    session.print(" " + margin("<") + Printer.write(shown.apply(result)) + "\n");
    return result;
  }

  private String margin(String mark) {
    if (depth >= NUMBERED) {
      return (mark + " ").repeat(3) + mark + "[" + depth + "] ";
    }
    return (mark + " ").repeat((depth + 1) / 2) + (depth % 2 == 0 ? mark : "");
  }
}
