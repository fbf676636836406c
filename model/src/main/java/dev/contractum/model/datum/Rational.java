package dev.contractum.model.datum;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms; the denominator is greater than one. */
public final class Rational {
  public final BigInteger numerator;
  public final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The exact quotient, which is an integer where it can be. The divisor is not zero. */
  public static Object of(BigInteger dividend, BigInteger divisor) {
    BigInteger common = dividend.gcd(divisor);
    if (divisor.signum() < 0) {
      common = common.negate();
    }
    BigInteger top = dividend.divide(common);
    BigInteger bottom = divisor.divide(common);
    return bottom.equals(BigInteger.ONE) ? Numbers.integer(top) : new Rational(top, bottom);
  }

  public double doubleValue() {
    // A quotient of 65 bits or more whose last bit is sticky rounds as the fraction would.
    int shift = 66 - numerator.bitLength() + denominator.bitLength();
    BigInteger[] parts =
        numerator
            .abs()
            .shiftLeft(Math.max(0, shift))
            .divideAndRemainder(denominator.shiftLeft(Math.max(0, -shift)));
    BigInteger scaled = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
    return numerator.signum() * Math.scalb(scaled.doubleValue(), -shift);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return numerator.hashCode() * 31 + denominator.hashCode();
  }

  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }
}
