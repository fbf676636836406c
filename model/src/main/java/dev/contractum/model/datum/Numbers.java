package dev.contractum.model.datum;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The kinds of number, and conversions between them. There are no complex numbers. */
public final class Numbers {
  private Numbers() {}

  public static boolean isNumber(Object value) {
    return value instanceof Long
        || value instanceof Double
        || value instanceof BigInteger
        || value instanceof Rational;
  }

  public static boolean isExactInteger(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  /** {@code exact-nonnegative-integer?}. */
  public static boolean isNatural(Object value) {
    return value instanceof Long small
        ? small >= 0
        : value instanceof BigInteger big && big.signum() > 0;
  }

  /** {@code integer?}, which holds of 2.0 too. */
  public static boolean isInteger(Object value) {
    return isExactInteger(value)
        || (value instanceof Double real && Double.isFinite(real) && real == Math.rint(real));
  }

  /** The one representation of an integer: a {@code Long} if it fits. */
  public static Object integer(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
  }

  /** The numerator of an exact number; so an exact integer as a {@code BigInteger}. */
  public static BigInteger numerator(Object exact) {
    if (exact instanceof Long small) {
      return BigInteger.valueOf(small);
    }
    return exact instanceof Rational fraction ? fraction.numerator : (BigInteger) exact;
  }

  public static BigInteger denominator(Object exact) {
    return exact instanceof Rational fraction ? fraction.denominator : BigInteger.ONE;
  }

  public static double toDouble(Object number) {
    return number instanceof Rational fraction
        ? fraction.doubleValue()
        : ((Number) number).doubleValue();
  }

  /** The exact number equal to a decimal. */
  public static Object exact(BigDecimal decimal) {
    return decimal.scale() <= 0
        ? integer(decimal.toBigInteger())
        : Rational.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }
}
