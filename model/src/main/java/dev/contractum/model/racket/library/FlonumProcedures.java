package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Numbers;

/** {@code racket/flonum} and {@code racket/fixnum}: arithmetic on one kind of number. */
final class FlonumProcedures {
  static final String NAMES =
      """
      racket/flonum 0+: fl+ fl*
      racket/flonum 1+: fl- fl/ fl= fl< fl> fl<= fl>= flmin flmax
      racket/flonum 1: flabs flsqrt flexp fllog flsin flcos fltan flasin flacos flatan flsingle
      racket/flonum 1: flfloor flceiling flround fltruncate ->fl fl->exact-integer
      racket/flonum 2: flexpt
      racket/fixnum 0+: fx+ fx* fxand fxior fxxor
      racket/fixnum 1+: fx- fx= fx< fx> fx<= fx>= fxmin fxmax
      racket/fixnum 1: fxabs fxnot fx->fl
      racket/fixnum 2: fxquotient fxremainder fxmodulo fxlshift fxrshift
      """;

  private FlonumProcedures() {}

  static Object run(Call a) {
    if (a.name.equals("->fl")) {
      return a.big(0).doubleValue();
    }
    boolean flonum = a.name.startsWith("fl");
    for (int i = 0; i < a.count(); i++) {
      if (!(flonum ? a.get(i) instanceof Double : a.get(i) instanceof Long)) {
        throw a.wrong(i, flonum ? "flonum?" : "fixnum?");
      }
    }
    String operation = a.name.substring(2);
    return switch (operation) {
      case "+", "-", "*", "/" ->
          Arithmetic.inexactIf(flonum, NumberProcedures.fold(a, operation.charAt(0)));
      case "=", "<", ">", "<=", ">=" -> NumberProcedures.ordered(a, operation);
      case "min", "max" -> NumberProcedures.extreme(a, operation.equals("max") ? 1 : -1);
      case "abs" -> Arithmetic.abs(a.get(0));
      case "floor", "ceiling", "round", "truncate" -> NumberProcedures.round(a.get(0), operation);
      case "single" -> (double) (float) a.inexact(0);
      case "expt" -> a.inexact(0) == 1 ? 1 : Math.pow(a.inexact(0), a.inexact(1));
      case "->exact-integer" -> Arithmetic.exact(a.integer(0));
      case "->fl" -> a.inexact(0);
      case "and", "ior", "xor" -> BitProcedures.combine(a, operation.charAt(0));
      case "not" -> Numbers.integer(a.big(0).not());
      case "quotient", "remainder", "modulo" -> NumberProcedures.divide(a, operation);
      case "lshift" -> Numbers.integer(BitProcedures.shift(a, a.big(0), a.big(1)));
      case "rshift" -> Numbers.integer(a.big(0).shiftRight(a.index(1)));
      default -> MathProcedures.function(operation, a.inexact(0));
    };
  }
}
