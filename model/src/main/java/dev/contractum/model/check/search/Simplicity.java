package dev.contractum.model.check.search;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Rational;
import dev.contractum.model.datum.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Which of two terms of one size is the simpler. */
final class Simplicity {
  private Simplicity() {}

  /** Simpler atoms of the same kind, the boldest first. */
  static List<Object> smallerAtoms(Object atom) {
    List<Object> smaller = new ArrayList<>();
    if (atom instanceof String text) {
      smaller.add("");
      for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
        String after = text.substring(text.offsetByCodePoints(i, 1));
        smaller.add(text.substring(0, i) + after);
        smaller.add(text.substring(0, i) + "a" + after);
      }
    } else if (Numbers.isExactInteger(atom)) {
      BigInteger number = Numbers.numerator(atom);
      smaller.add(Numbers.integer(number.abs()));
      for (BigInteger step = number; step.signum() != 0; step = step.divide(BigInteger.TWO)) {
        smaller.add(Numbers.integer(number.subtract(step)));
      }
    } else if (Numbers.isNumber(atom)) {
      double real = Numbers.toDouble(atom);
      smaller.addAll(
          List.of(0L, (long) real, 0.0, 0.5, Math.rint(real), Math.rint(real * 10) / 10));
      smaller.add(Rational.of(BigInteger.ONE, BigInteger.TWO));
    }
    return smaller;
  }

  /** A total order of terms of one size: by their first difference. */
  static int compare(Object left, Object right) {
    if (left instanceof Pair one && right instanceof Pair other) {
      int first = compare(one.car, other.car);
      return first != 0 ? first : compare(one.cdr, other.cdr);
    }
    int kinds = Integer.compare(rank(left), rank(right));
    if (kinds != 0 || left.equals(right)) {
      return kinds;
    }
    if (Numbers.isExactInteger(left)) {
      BigInteger a = Numbers.numerator(left);
      BigInteger b = Numbers.numerator(right);
      return a.abs().equals(b.abs()) ? b.signum() : a.abs().compareTo(b.abs());
    }
    String a = Printer.write(left);
    String b = Printer.write(right);
    if (a.length() != b.length()) {
      return Integer.compare(a.length(), b.length());
    }
    int letters = Boolean.compare(!isPlainWord(a), !isPlainWord(b));
    return letters != 0 ? letters : a.compareTo(b);
  }

  private static boolean isPlainWord(String written) {
    return written.chars().allMatch(c -> c == '"' || (c >= 'a' && c <= 'z'));
  }

  private static int rank(Object term) {
    if (term == Constant.EMPTY || Numbers.isNumber(term)) {
      return term == Constant.EMPTY ? 0 : Numbers.isExactInteger(term) ? 1 : 2;
    }
    return term instanceof Pair ? 5 : term instanceof Symbol ? 3 : 4;
  }
}
