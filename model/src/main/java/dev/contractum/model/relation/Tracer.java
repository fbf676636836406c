package dev.contractum.model.relation;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prints the calls that {@code current-traced-metafunctions} asks for. */
final class Tracer {
  /** From this depth on, the depth is printed as a number. */
  private static final int NUMBERED = 10;

  private final Session session;
  private int depth;

  /** Where calls are noted instead of printed, while an explanation watches them. */
  private @Nullable List<Probe.Call> recorded;

  Tracer(Session session) {
    this.session = session;
  }

  boolean traces(Symbol name) {
    Object traced = session.traced();
    return recorded != null
        || (traced != Constant.EMPTY
            && (traced instanceof Symbol || Lists.toJava(traced).contains(name)));
  }

  /** The calls that the work makes itself, without those that they make. */
  List<Probe.Call> record(Runnable work) {
    List<Probe.Call> calls = new ArrayList<>();
    recorded = calls;
    try {
      work.run();
    } finally {
      recorded = null;
    }
    return calls;
  }

  private <T> T note(Object call, Supplier<T> work, List<Probe.Call> calls) {
    recorded = null;
    try {
      T result = work.get();
      calls.add(new Probe.Call(call, result));
      return result;
    } finally {
      recorded = calls;
    }
  }

  <T> T trace(Object call, boolean cached, Supplier<T> work, Function<T, Object> shown) {
    if (recorded != null) {
      return note(call, work, recorded);
    }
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
