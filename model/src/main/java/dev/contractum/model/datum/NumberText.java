package dev.contractum.model.datum;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as Racket reads and writes them. */
public final class NumberText {
  private static final int MAX_EXACT_EXPONENT = 100_000;
  private static final int SAFE_LONG_DIGITS = 15;

  private NumberText() {}

  /** The number that a text spells, prefixes such as {@code #x} included, or null. */
  public static @Nullable Object parse(String text, int defaultRadix) {
    int radix = defaultRadix;
    char exactness = ' ';
    int at = 0;
    for (; at + 1 < text.length() && text.charAt(at) == '#' && at < 4; at += 2) {
      char mark = Character.toLowerCase(text.charAt(at + 1));
      switch (mark) {
        case 'x' -> radix = 16;
        case 'd' -> radix = 10;
        case 'o' -> radix = 8;
        case 'b' -> radix = 2;
        case 'e', 'i' -> exactness = mark;
        default -> {
          return null;
        }
      }
    }
    Object number = unprefixed(text.substring(at), radix, exactness == 'e');
    return number != null && exactness == 'i' ? (Object) Numbers.toDouble(number) : number;
  }

  private static @Nullable Object unprefixed(String text, int radix, boolean exact) {
    int start = text.startsWith("+") || text.startsWith("-") ? 1 : 0;
    int end = digitsEnd(text, start, radix);
    if (end == text.length()) {
      if (end == start) {
        return null;
      }
      return end <= SAFE_LONG_DIGITS
          ? (Object) Long.parseLong(text, radix)
          : Numbers.integer(new BigInteger(text, radix));
    }
    if (end > start && text.charAt(end) == '/') {
      if (end + 1 == text.length() || digitsEnd(text, end + 1, radix) < text.length()) {
        return null;
      }
      BigInteger divisor = new BigInteger(text.substring(end + 1), radix);
      return divisor.signum() == 0
          ? null
          : Rational.of(new BigInteger(text.substring(0, end), radix), divisor);
    }
    if (start == 1 && end == 1 && text.length() == "+inf.0".length() && text.charAt(4) == '.') {
      return exact ? null : special(text.toLowerCase(Locale.ROOT));
    }
    return radix == 10 ? decimal(text, start, end, exact) : null;
  }

  private static @Nullable Object special(String text) {
    return switch (text) {
      case "+inf.0", "+inf.f" -> Double.POSITIVE_INFINITY;
      case "-inf.0", "-inf.f" -> Double.NEGATIVE_INFINITY;
      case "+nan.0", "-nan.0", "+nan.f", "-nan.f" -> Double.NaN;
      default -> null;
    };
  }

  private static @Nullable Object decimal(String text, int start, int wholeEnd, boolean exact) {
    boolean point = text.charAt(wholeEnd) == '.';
    int end = point ? digitsEnd(text, wholeEnd + 1, 10) : wholeEnd;
    if (end - start == (point ? 1 : 0)) {
      return null;
    }
    String exponent = "0";
    if (end < text.length()) {
      exponent = text.substring(end + 1);
      int digits = exponent.startsWith("+") || exponent.startsWith("-") ? 1 : 0;
      if ("esfdlESFDL".indexOf(text.charAt(end)) < 0
          || digits == exponent.length()
          || digitsEnd(exponent, digits, 10) < exponent.length()) {
        return null;
      }
    }
    String spelled = text.substring(0, end) + "e" + exponent;
    if (!exact) {
      return Double.parseDouble(spelled);
    }
    return Math.abs(Double.parseDouble(exponent)) > MAX_EXACT_EXPONENT
        ? null
        : Numbers.exact(new BigDecimal(spelled));
  }

  private static int digitsEnd(String text, int from, int radix) {
    int at = from;
    while (at < text.length()
        && text.charAt(at) < 128
        && Character.digit(text.charAt(at), radix) >= 0) {
      at++;
    }
    return at;
  }

  /** The fewest digits that read back as the same flonum. */
  public static String format(double value) {
    if (Double.isNaN(value)) {
      return "+nan.0";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "+inf.0" : "-inf.0";
    }
    if (value == 0) {
      return Double.toString(value);
    }
    BigDecimal shortest = shortest(Math.abs(value));
    String digits = shortest.unscaledValue().toString();
    int exponent = digits.length() - shortest.scale() - 1;
    String sign = value < 0 ? "-" : "";
    if (exponent > -5 && (exponent < 14 || shortest.scale() >= -3)) {
      return sign + shortest.toPlainString() + (shortest.scale() <= 0 ? ".0" : "");
    }
    String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
    return sign + digits.charAt(0) + fraction + (exponent < 0 ? "e" : "e+") + exponent;
  }

  // Double.toString may give a digit too many before Java 19.
  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int precision = 1; ; precision++) {
      BigDecimal rounded = exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
      if (rounded.doubleValue() == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }
}
