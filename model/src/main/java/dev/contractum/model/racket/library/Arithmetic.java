package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Rational;
import dev.contractum.model.source.ModelError;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The operations of Racket's numeric tower, on arguments known to be numbers. */
public final class Arithmetic {
  /** What {@link #compare} gives when either number is a NaN. */
  public static final int UNORDERED = 2;

  private Arithmetic() {}

  static Object addSmall(long x, long y) {
    long sum = x + y;
    return ((x ^ sum) & (y ^ sum)) >= 0
        ? (Object) sum
        : BigInteger.valueOf(x).add(BigInteger.valueOf(y));
  }

  static Object subtractSmall(long x, long y) {
    long difference = x - y;
    return ((x ^ y) & (x ^ difference)) >= 0
        ? (Object) difference
        : BigInteger.valueOf(x).subtract(BigInteger.valueOf(y));
  }

  static Object multiplySmall(long x, long y) {
    long low = x * y;
    return Math.multiplyHigh(x, y) == low >> 63
        ? (Object) low
        : BigInteger.valueOf(x).multiply(BigInteger.valueOf(y));
  }

  static boolean isExactZero(Object number) {
    return number instanceof Long small && small == 0;
  }

  static boolean eitherInexact(Object a, Object b) {
    return a instanceof Double || b instanceof Double;
  }

  /** The numerator of the first times the denominator of the second. */
  private static BigInteger cross(Object a, Object b) {
    return Numbers.numerator(a).multiply(Numbers.denominator(b));
  }

  private static Object overDenominators(BigInteger top, Object a, Object b) {
    return a instanceof Rational || b instanceof Rational
        ? Rational.of(top, Numbers.denominator(a).multiply(Numbers.denominator(b)))
        : Numbers.integer(top);
  }

  public static Object add(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return addSmall(x, y);
    }
    if (eitherInexact(a, b)) {
      return isExactZero(a)
          ? b
          : isExactZero(b) ? a : (Object) (Numbers.toDouble(a) + Numbers.toDouble(b));
    }
    return overDenominators(cross(a, b).add(cross(b, a)), a, b);
  }

  public static Object subtract(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y ? subtractSmall(x, y) : add(a, negate(b));
  }

  static Object negate(Object number) {
    return number instanceof Double real ? (Object) (-real) : multiply(-1L, number);
  }

  public static Object abs(Object number) {
    return number instanceof Double real
        ? (Object) Math.abs(real)
        : sign(number) < 0 ? negate(number) : number;
  }

  static Object multiply(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return multiplySmall(x, y);
    }
    if (eitherInexact(a, b)) {
      return isExactZero(a) || isExactZero(b)
          ? (Object) 0L
          : (Object) (Numbers.toDouble(a) * Numbers.toDouble(b));
    }
    return overDenominators(Numbers.numerator(a).multiply(Numbers.numerator(b)), a, b);
  }

  static Object divide(Object a, Object b) {
    if (isExactZero(b)) {
      throw new ModelError(ModelError.DIVIDE_BY_ZERO, "/: division by zero");
    }
    if (eitherInexact(a, b)) {
      return isExactZero(a) ? a : (Object) (Numbers.toDouble(a) / Numbers.toDouble(b));
    }
    return Rational.of(cross(a, b), cross(b, a));
  }

  /** -1, 0, 1 or {@link #UNORDERED}. A flonum is compared by its exact value. */
  public static int compare(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return Long.compare(x, y);
    }
    if ((a instanceof Double && b instanceof Double) || !isFinite(a) || !isFinite(b)) {
      double x = a instanceof Double real ? real : 0;
      double y = b instanceof Double real ? real : 0;
      return x < y ? -1 : x > y ? 1 : x == y ? 0 : UNORDERED;
    }
    if (fitsFlonum(a) && fitsFlonum(b)) {
      // Adding zero makes -0.0 equal to 0.
      return Double.compare(Numbers.toDouble(a) + 0.0, Numbers.toDouble(b) + 0.0);
    }
    return cross(exact(a), exact(b)).compareTo(cross(exact(b), exact(a)));
  }

  private static boolean fitsFlonum(Object number) {
    return number instanceof Double
        || (number instanceof Long whole && whole > -(1L << 53) && whole < 1L << 53);
  }

  /** As {@link #compare} with zero. */
  static int sign(Object number) {
    return compare(number, number instanceof Double ? (Object) 0.0 : (Object) 0L);
  }

  static boolean isFinite(Object number) {
    return !(number instanceof Double real) || Double.isFinite(real);
  }

  /** The exact value of a finite number. */
  static Object exact(Object number) {
    return number instanceof Double real ? Numbers.exact(new BigDecimal(real)) : number;
  }

  /** The result, made a flonum if the flag says so. */
  static Object inexactIf(boolean inexact, Object result) {
    return inexact ? (Object) Numbers.toDouble(result) : result;
  }
}
