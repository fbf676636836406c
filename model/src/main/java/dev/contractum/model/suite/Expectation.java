package dev.contractum.model.suite;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a program must do. A suite file and a meaning function give it in the same form. */
public sealed interface Expectation {
  String FORMS = "(value DATUM), (error \"why\") or (skip \"why\")";

  /** A result that is written as this datum, with {@code <procedure>} for any procedure. */
  record Value(Object datum) implements Expectation {}

  /** Any error. The reason is for the reader, and is not compared. */
  record Failure(String reason) implements Expectation {}

  /** Nothing checkable: the program does not end, or the standard leaves its result open. */
  record Skip(String reason) implements Expectation {}

  /** The expectation that a datum stands for; null if it has none of the {@link #FORMS}. */
  static @Nullable Expectation parse(Object datum) {
    List<Object> parts = Lists.isList(datum) ? Lists.toJava(datum) : List.of();
    if (parts.isEmpty() || parts.size() > 2 || !(parts.get(0) instanceof Symbol tag)) {
      return null;
    }
    Object detail = parts.size() == 2 ? parts.get(1) : "";
    return switch (tag.name()) {
      case "value" -> parts.size() == 2 ? new Value(detail) : null;
      case "error" -> new Failure(Printer.display(detail));
      case "skip" -> new Skip(Printer.display(detail));
      default -> null;
    };
  }

  default Object toDatum() {
    if (this instanceof Value value) {
      return Lists.of(Symbol.of("value"), value.datum());
    }
    return this instanceof Skip skip
        ? Lists.of(Symbol.of("skip"), skip.reason())
        : Lists.of(Symbol.of("error"), ((Failure) this).reason());
  }
}
