package dev.contractum.model.racket.library;

import dev.contractum.model.datum.NumberText;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Rational;
import dev.contractum.model.datum.Values;
import dev.contractum.model.source.ModelError;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;

/** Arithmetic, comparison, rounding and conversion of numbers. */
final class NumberProcedures {
  static final String NAMES =
      """
      racket/base 0+: + * gcd lcm
      racket/base 1+: - / = < > <= >= max min
      racket/base 1: add1 sub1 zero? positive? negative? even? odd? abs magnitude exact? inexact?
      racket/base 1: floor ceiling round truncate numerator denominator real-part imag-part
      racket/base 1: exact->inexact inexact->exact real->double-flonum
      racket/base 2: quotient remainder modulo quotient/remainder
      racket/base 1-2: number->string string->number real->decimal-string
      racket/math 1: exact-floor exact-ceiling exact-round exact-truncate sgn sqr nan? infinite?
      """;

  private NumberProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "+", "*", "-", "/" -> fold(a, a.name.charAt(0));
      case "=", "<", ">", "<=", ">=" -> ordered(a, a.name);
      case "max", "min" -> extreme(a, a.name.equals("max") ? 1 : -1);
      case "gcd", "lcm" -> commonFactor(a);
      case "add1" -> Arithmetic.add(a.number(0), 1L);
      case "sub1" -> Arithmetic.add(a.number(0), -1L);
      case "zero?" -> Arithmetic.sign(a.number(0)) == 0;
      case "positive?" -> Arithmetic.sign(a.real(0)) == 1;
      case "negative?" -> Arithmetic.sign(a.real(0)) == -1;
      case "even?" -> !isOdd(a.integer(0));
      case "odd?" -> isOdd(a.integer(0));
      case "abs", "magnitude" -> Arithmetic.abs(a.real(0));
      case "exact?" -> !(a.number(0) instanceof Double);
      case "inexact?" -> a.number(0) instanceof Double;
      case "floor", "ceiling", "round", "truncate" -> round(a.real(0), a.name);
      case "exact-floor", "exact-ceiling", "exact-round", "exact-truncate" ->
          round(exact(a, 0), a.name.substring("exact-".length()));
      case "numerator" ->
          Arithmetic.inexactIf(
              a.get(0) instanceof Double, Numbers.integer(Numbers.numerator(exact(a, 0))));
      case "denominator" ->
          Arithmetic.inexactIf(
              a.get(0) instanceof Double, Numbers.integer(Numbers.denominator(exact(a, 0))));
      case "real-part" -> a.number(0);
      case "imag-part" -> Arithmetic.multiply(0L, a.number(0));
      case "exact->inexact", "real->double-flonum" -> a.inexact(0);
      case "inexact->exact" -> exact(a, 0);
      case "quotient", "remainder", "modulo" -> divide(a, a.name);
      case "quotient/remainder" -> Values.of(divide(a, "quotient"), divide(a, "remainder"));
      case "number->string" -> text(a, a.number(0), radix(a));
      case "string->number" ->
          Objects.requireNonNullElse(NumberText.parse(a.string(0), radix(a)), false);
      case "real->decimal-string" ->
          decimal(exact(a, 0), a.has(1) ? a.size(1) : 2, RoundingMode.HALF_EVEN).toPlainString();
      case "sgn" ->
          a.real(0) instanceof Double real
              ? (Object) Math.signum(real)
              : (Object) (long) Arithmetic.sign(a.get(0));
      case "sqr" -> Arithmetic.multiply(a.number(0), a.get(0));
      case "nan?" -> a.real(0) instanceof Double real && real.isNaN();
      case "infinite?" -> a.real(0) instanceof Double real && real.isInfinite();
      default -> throw a.unknown();
    };
  }

  static Object fold(Call a, char operator) {
    boolean inverts = (operator == '-' || operator == '/') && a.count() > 1;
    Object result = inverts ? a.number(0) : (Object) (operator == '+' || operator == '-' ? 0L : 1L);
    for (int i = inverts ? 1 : 0; i < a.count(); i++) {
      Object operand = a.number(i);
      result =
          switch (operator) {
            case '+' -> Arithmetic.add(result, operand);
            case '-' -> Arithmetic.subtract(result, operand);
            case '*' -> Arithmetic.multiply(result, operand);
            default -> Arithmetic.divide(result, operand);
          };
    }
    return result;
  }

  /** Whether a relation such as {@code <=} holds where a comparison gave this sign. */
  static boolean satisfies(String relation, int sign) {
    return relation.indexOf(sign < 0 ? '<' : sign > 0 ? '>' : '=') >= 0;
  }

  static boolean ordered(Call a, String relation) {
    boolean holds = true;
    for (int i = 0; i < a.count(); i++) {
      Object next = relation.equals("=") ? a.number(i) : a.real(i);
      if (i > 0) {
        int sign = Arithmetic.compare(a.get(i - 1), next);
        holds &= sign != Arithmetic.UNORDERED && satisfies(relation, sign);
      }
    }
    return holds;
  }

  static Object extreme(Call a, int better) {
    Object best = a.real(0);
    for (int i = 1; i < a.count(); i++) {
      int sign = Arithmetic.compare(a.real(i), best);
      Object winner =
          sign == Arithmetic.UNORDERED ? (Object) Double.NaN : sign == better ? a.get(i) : best;
      best = Arithmetic.inexactIf(Arithmetic.eitherInexact(best, a.get(i)), winner);
    }
    return best;
  }

  private static Object commonFactor(Call a) {
    boolean greatest = a.name.equals("gcd");
    BigInteger result = greatest ? BigInteger.ZERO : BigInteger.ONE;
    boolean inexact = false;
    for (int i = 0; i < a.count(); i++) {
      inexact |= a.integer(i) instanceof Double;
      BigInteger next = Numbers.numerator(exact(a, i)).abs();
      BigInteger divisor = result.gcd(next);
      result = greatest || divisor.signum() == 0 ? divisor : result.multiply(next).divide(divisor);
    }
    return Arithmetic.inexactIf(inexact, Numbers.integer(result));
  }

  static boolean isOdd(Object integer) {
    return integer instanceof Long small
        ? (small & 1) != 0
        : Numbers.numerator(Arithmetic.exact(integer)).testBit(0);
  }

  static Object exact(Call a, int i) {
    if (!Arithmetic.isFinite(a.number(i))) {
      throw new ModelError(
          ModelError.CONTRACT, "exact: no exact representation for " + Printer.write(a.get(i)));
    }
    return Arithmetic.exact(a.get(i));
  }

  static BigDecimal decimal(Object exact, int places, RoundingMode mode) {
    return new BigDecimal(Numbers.numerator(exact))
        .divide(new BigDecimal(Numbers.denominator(exact)), places, mode);
  }

  static Object round(Object number, String how) {
    RoundingMode mode =
        switch (how) {
          case "floor" -> RoundingMode.FLOOR;
          case "ceiling" -> RoundingMode.CEILING;
          case "round" -> RoundingMode.HALF_EVEN;
          default -> RoundingMode.DOWN;
        };
    if (Numbers.isInteger(number) || !Arithmetic.isFinite(number)) {
      return number;
    }
    Object rounded = Numbers.exact(decimal(Arithmetic.exact(number), 0, mode));
    return number instanceof Double real
        ? (Object) Math.copySign(Numbers.toDouble(rounded), real)
        : rounded;
  }

  static Object divide(Call a, String part) {
    Object dividend = a.integer(0);
    Object divisor = a.integer(1);
    if (Arithmetic.sign(divisor) == 0) {
      throw new ModelError(ModelError.DIVIDE_BY_ZERO, a.name + ": division by zero");
    }
    if (dividend instanceof Long x && divisor instanceof Long y && y != -1) {
      return part.equals("quotient") ? x / y : part.equals("modulo") ? Math.floorMod(x, y) : x % y;
    }
    BigInteger by = Numbers.numerator(exact(a, 1));
    BigInteger[] parts = Numbers.numerator(exact(a, 0)).divideAndRemainder(by);
    BigInteger result = parts[part.equals("quotient") ? 0 : 1];
    if (part.equals("modulo") && result.signum() == -by.signum()) {
      result = result.add(by);
    }
    return Arithmetic.inexactIf(
        Arithmetic.eitherInexact(dividend, divisor) && !Arithmetic.isExactZero(dividend),
        Numbers.integer(result));
  }

  private static int radix(Call a) {
    int radix = a.index(1, 10);
    if (radix < 2 || radix > 16) {
      throw a.wrong(1, "(integer-in 2 16)");
    }
    return radix;
  }

  static String text(Call a, Object number, int radix) {
    if (radix == 10) {
      return Printer.write(number);
    }
    if (number instanceof Double) {
      throw a.fail("inexact numbers can only be printed in base 10", "number", number);
    }
    String top = Numbers.numerator(number).toString(radix);
    return number instanceof Rational fraction
        ? top + "/" + fraction.denominator.toString(radix)
        : top;
  }
}
