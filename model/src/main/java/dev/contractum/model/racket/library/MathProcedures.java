package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Rational;
import dev.contractum.model.datum.Values;
import dev.contractum.model.source.ModelError;
import java.math.BigInteger;

/** Powers, roots, logarithms and trigonometry. A result that is complex in Racket is an error. */
final class MathProcedures {
  static final String NAMES =
      """
      racket/base 1: sqrt exp sin cos tan asin acos integer-sqrt integer-sqrt/remainder
      racket/base 1-2: log atan
      racket/base 2: expt
      racket/math 1: sinh cosh tanh degrees->radians radians->degrees order-of-magnitude
      racket/math value: pi
      """;

  /** Keeps one exact power, which cannot be stopped half way, to about a second. */
  static final long MAX_BITS = 1L << 25;

  private MathProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "pi" -> Math.PI;
      case "expt" -> power(a, a.number(0), a.number(1));
      case "sqrt" -> root(a, a.number(0));
      case "integer-sqrt" -> integerRoot(a);
      case "integer-sqrt/remainder" ->
          Values.of(
              integerRoot(a),
              Arithmetic.subtract(a.get(0), Arithmetic.multiply(integerRoot(a), integerRoot(a))));
      case "log" ->
          a.has(1) ? Arithmetic.divide(logarithm(a, 0), logarithm(a, 1)) : logarithm(a, 0);
      case "atan" -> a.has(1) ? angle(a) : elementary(a, 0L);
      case "exp", "cos" -> elementary(a, 1L);
      case "sin", "tan", "asin", "sinh", "tanh", "degrees->radians", "radians->degrees" ->
          elementary(a, 0L);
      case "cosh" -> elementary(a, 1.0);
      case "acos" -> a.get(0).equals(1L) ? (Object) 0L : elementary(a, Math.PI / 2);
      case "order-of-magnitude" -> magnitude(a);
      default -> throw a.unknown();
    };
  }

  /** A function on flonums, by the name that Racket gives it. */
  static double function(String name, double x) {
    return switch (name) {
      case "sqrt" -> Math.sqrt(x);
      case "log" -> Math.log(x);
      case "exp" -> Math.exp(x);
      case "sin" -> Math.sin(x);
      case "cos" -> Math.cos(x);
      case "tan" -> Math.tan(x);
      case "asin" -> Math.asin(x);
      case "acos" -> Math.acos(x);
      case "atan" -> Math.atan(x);
      case "sinh" -> Math.sinh(x);
      case "cosh" -> Math.cosh(x);
      case "tanh" -> Math.tanh(x);
      case "degrees->radians" -> Math.toRadians(x);
      case "radians->degrees" -> Math.toDegrees(x);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Object elementary(Call a, Object atExactZero) {
    return Arithmetic.isExactZero(a.get(0))
        ? atExactZero
        : (Object) real(a, function(a.name, a.inexact(0)));
  }

  private static double real(Call a, double result) {
    if (Double.isNaN(result)
        && Arithmetic.isFinite(a.get(0))
        && Arithmetic.isFinite(a.get(1, 0L))) {
      throw a.unsupported("the result is a complex number, and those are not supported");
    }
    return result;
  }

  private static Object angle(Call a) {
    if (Arithmetic.isExactZero(a.real(0))
        && !(a.real(1) instanceof Double)
        && Arithmetic.sign(a.get(1)) >= 0) {
      if (Arithmetic.isExactZero(a.get(1))) {
        throw new ModelError(ModelError.DIVIDE_BY_ZERO, "atan: undefined for 0 and 0");
      }
      return 0L;
    }
    return Math.atan2(a.inexact(0), a.inexact(1));
  }

  private static Object logarithm(Call a, int i) {
    if (Arithmetic.isExactZero(a.get(i))) {
      throw new ModelError(ModelError.DIVIDE_BY_ZERO, "log: division by zero");
    }
    if (a.get(i) instanceof BigInteger big && big.signum() > 0) {
      int excess = Math.max(0, big.bitLength() - 1000);
      return Math.log(big.shiftRight(excess).doubleValue()) + excess * Math.log(2);
    }
    return a.get(i).equals(1L) ? (Object) 0L : (Object) real(a, Math.log(a.inexact(i)));
  }

  private static Object integerRoot(Call a) {
    if (Arithmetic.sign(a.integer(0)) < 0) {
      throw a.wrong(0, "(and/c integer? (not/c negative?))");
    }
    return Arithmetic.inexactIf(
        a.get(0) instanceof Double,
        Numbers.integer(Numbers.numerator(Arithmetic.exact(a.get(0))).sqrt()));
  }

  private static Object root(Call a, Object number) {
    if (!(number instanceof Double) && Arithmetic.sign(number) >= 0) {
      Object root =
          Rational.of(Numbers.numerator(number).sqrt(), Numbers.denominator(number).sqrt());
      if (Arithmetic.multiply(root, root).equals(number)) {
        return root;
      }
    }
    return real(a, Math.sqrt(Numbers.toDouble(number)));
  }

  private static Object power(Call a, Object base, Object exponent) {
    if (Arithmetic.isExactZero(exponent) || base.equals(1L)) {
      return 1L;
    }
    if (Arithmetic.isExactZero(base) && Arithmetic.sign(exponent) == 1) {
      return 0L;
    }
    if (Arithmetic.isExactZero(base) && Arithmetic.sign(exponent) == -1) {
      throw new ModelError(
          ModelError.DIVIDE_BY_ZERO, "expt: undefined for values 0 and " + Printer.write(exponent));
    }
    if (exponent.equals(Rational.of(BigInteger.ONE, BigInteger.TWO))) {
      return root(a, base);
    }
    if (base instanceof Double || !Numbers.isExactInteger(exponent)) {
      return real(a, Math.pow(Numbers.toDouble(base), Numbers.toDouble(exponent)));
    }
    if (base.equals(-1L)) {
      return NumberProcedures.isOdd(exponent) ? -1L : 1L;
    }
    BigInteger top = Numbers.numerator(base);
    BigInteger bottom = Numbers.denominator(base);
    double times = Math.abs(Numbers.toDouble(exponent));
    if (times * Math.max(top.bitLength(), bottom.bitLength()) > MAX_BITS) {
      throw tooLarge(a);
    }
    Object result =
        Arithmetic.divide(
            Numbers.integer(top.pow((int) times)), Numbers.integer(bottom.pow((int) times)));
    return Arithmetic.sign(exponent) < 0 ? Arithmetic.divide(1L, result) : result;
  }

  static ModelError tooLarge(Call a) {
    return new ModelError(
        "exn:fail:out-of-memory",
        a.name + ": out of memory; the result is over the limit of 2^25 bits");
  }

  private static Object magnitude(Call a) {
    Object exact = NumberProcedures.exact(a, 0);
    if (Arithmetic.sign(exact) <= 0) {
      throw a.wrong(0, "(and/c real? positive?)");
    }
    long guess =
        (long) Numbers.numerator(exact).toString().length()
            - Numbers.denominator(exact).toString().length();
    return Arithmetic.compare(exact, power(a, 10L, guess)) < 0 ? guess - 1 : guess;
  }
}
