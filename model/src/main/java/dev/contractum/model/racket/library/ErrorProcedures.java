package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.source.ModelError;
import java.util.Map;

/** Raising errors. */
final class ErrorProcedures {
  static final String NAMES =
      """
      racket/base 1-2: raise
      racket/base 1+: error raise-user-error
      racket/base 3+: raise-argument-error raise-result-error raise-type-error raise-mismatch-error
      racket/base 2+: raise-arguments-error raise-arity-error
      racket/base 7-8: raise-range-error
      racket/base 0-1: current-continuation-marks
      racket/base 1: continuation-mark-set? continuation-mark-set->context
      racket/base value: error-display-handler error-value->string-handler
      racket/exn 1: exn->string
      """;

  private ErrorProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "current-continuation-marks" -> Exceptions.marks();
      case "continuation-mark-set?" -> a.get(0) == Exceptions.marks();
      case "continuation-mark-set->context" -> Constant.EMPTY;
      case "error-display-handler" ->
          new Parameter(
              a.name,
              Primitive.of2(
                  "default-error-display-handler",
                  (message, raised) ->
                      OutputProcedures.emit(
                          a.host.errorOutput(), Printer.display(message) + "\n")));
      case "error-value->string-handler" ->
          new Parameter(
              a.name,
              Primitive.of2(
                  "default-error-value->string-handler",
                  (value, width) ->
                      Printer.show(value, Printer.Mode.PRINT, a.with(width).index(0))));
      case "exn->string" -> Exceptions.raise(a.get(0)).getMessage() + "\n";
      default -> throw error(a);
    };
  }

  private static ModelError error(Call a) {
    return switch (a.name) {
      case "raise" -> Exceptions.raise(a.get(0));
      case "error" -> new ModelError(ModelError.FAIL, message(a));
      case "raise-user-error" -> new ModelError("exn:fail:user", message(a));
      default ->
          contractError(
              a,
              new Call(
                  a.get(0) instanceof Procedure procedure ? procedure.name() : a.symbol(0).name(),
                  a.arguments,
                  Map.of(),
                  a.host));
    };
  }

  private static String message(Call a) {
    if (a.get(0) instanceof Symbol who) {
      return a.has(1) ? who + ": " + Formats.format(a, 1) : "error: " + who;
    }
    StringBuilder message = new StringBuilder(a.as(0, String.class, "(or/c symbol? string?)"));
    for (Object value : a.from(1)) {
      message.append(' ').append(Printer.brief(value));
    }
    return message.toString();
  }

  /** The blamed call bears the name that the first argument gives. */
  private static ModelError contractError(Call a, Call blamed) {
    return switch (a.name) {
      case "raise-argument-error" -> Call.violation(blamed.name, a.string(1), culprit(a));
      case "raise-result-error" ->
          blamed.fail("contract violation\n  expected: " + a.string(1), "result", culprit(a));
      case "raise-type-error" ->
          blamed.fail(
              "expected argument of type <"
                  + a.string(1)
                  + ">; given: "
                  + Printer.brief(culprit(a)));
      case "raise-arguments-error" -> blamed.fail(a.string(1), a.from(2).toArray());
      case "raise-mismatch-error" -> {
        StringBuilder message = new StringBuilder();
        for (int i = 1; i < a.count(); i++) {
          message.append(i % 2 == 1 ? a.string(i) : Printer.brief(a.get(i)));
        }
        yield blamed.fail(message.toString());
      }
      case "raise-arity-error" ->
          new ModelError(
              ModelError.ARITY,
              blamed.name
                  + ": arity mismatch;\n the expected number of arguments does not match the given number\n  expected: "
                  + Printer.write(a.get(1))
                  + "\n  given: "
                  + (a.count() - 2));
      case "raise-range-error" ->
          blamed.fail(
              a.string(2)
                  + "index is out of range\n  "
                  + a.string(2)
                  + "index: "
                  + a.big(3)
                  + "\n  valid range: ["
                  + a.big(5)
                  + ", "
                  + a.big(6)
                  + "]",
              a.string(1),
              a.get(4));
      default -> throw a.unknown();
    };
  }

  private static Object culprit(Call a) {
    return a.has(3) ? a.get(3 + a.element(2, a.count() - 3, "arguments")) : a.get(2);
  }
}
