package dev.contractum.model.check.generate;

import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Rational;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;

/** Numbers, strings, booleans and variables: in order, and at random. */
final class Atoms {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final BigInteger BASE = BigInteger.valueOf(LETTERS.length());
  private static final double[] SPECIAL_REALS = {
    0.0, 1.0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN, -0.0
  };

  // The attempts from which each wider choice is made now and then.
  private static final int NEGATIVES_FROM = 20;
  private static final int KEYWORDS_FROM = 50;
  private static final int FRACTIONS_FROM = 250;
  private static final int ASCII_FROM = 250;
  private static final int INEXACT_FROM = 500;
  private static final int UNICODE_FROM = 1500;
  private static final int HUGE_FROM = 2000;

  private final SplittableRandom random;
  private final long attempt;

  Atoms(SplittableRandom random, long attempt) {
    this.random = random;
    this.attempt = attempt;
  }

  static boolean isKind(Pattern pattern) {
    return isVariable(pattern)
        || (pattern instanceof Pattern.Builtin
            && pattern != Pattern.Builtin.ANY
            && pattern != Pattern.Builtin.HOLE);
  }

  static boolean isVariable(Pattern pattern) {
    return pattern == Pattern.Builtin.VARIABLE
        || pattern == Pattern.Builtin.UNMENTIONED_VARIABLE
        || pattern instanceof Pattern.VariableExcept
        || pattern instanceof Pattern.VariablePrefix;
  }

  /** The atom at an index of a sort with no end of them. Different indexes give different atoms. */
  static Object at(Sort sort, BigInteger index) {
    if (sort.isVariable) {
      return variableAt(sort, index);
    }
    return switch ((Pattern.Builtin) sort.pattern) {
      case NATURAL -> Numbers.integer(index);
      case INTEGER -> Numbers.integer(zigzag(index));
      case STRING -> {
        int order = index.compareTo(BASE);
        yield order == 0 ? "" : word(order < 0 ? index : index.subtract(BigInteger.ONE));
      }
      default -> realAt(index);
    };
  }

  /** 0, 1, -1, 2, -2 and so on. */
  private static BigInteger zigzag(BigInteger index) {
    BigInteger half = index.add(BigInteger.ONE).shiftRight(1);
    return index.testBit(0) ? half : half.negate();
  }

  /** Of every six, four are integers, one is a fraction and one is inexact. */
  private static Object realAt(BigInteger index) {
    BigInteger[] parts = index.divideAndRemainder(BigInteger.valueOf(6));
    BigInteger round = parts[0];
    int place = parts[1].intValue();
    if (place < 4) {
      return Numbers.integer(zigzag(round.shiftLeft(2).add(parts[1])));
    }
    BigInteger odd = zigzag(round).shiftLeft(1).add(BigInteger.ONE);
    if (place == 4) {
      return Rational.of(odd, BigInteger.TWO);
    }
    return round.compareTo(BigInteger.valueOf(SPECIAL_REALS.length)) < 0
        ? SPECIAL_REALS[round.intValue()]
        : odd.doubleValue() / 2;
  }

  private static Symbol variableAt(Sort sort, BigInteger index) {
    Collection<Symbol> excluded =
        sort.pattern instanceof Pattern.VariableExcept except
            ? except.excluded()
            : sort.pattern == Pattern.Builtin.UNMENTIONED_VARIABLE
                ? sort.sorts.keywords()
                : List.of();
    // An excluded word gives its place to one with a digit, which no index spells.
    String word = prefix(sort) + word(index);
    int letters = LETTERS.length();
    if (index.compareTo(BASE) < 0 && !excluded.isEmpty()) {
      List<Symbol> free = new ArrayList<>();
      for (int i = 0; i < letters && free.size() <= index.intValue(); i++) {
        Symbol letter = Symbol.of(LETTERS.substring(i, i + 1));
        if (!excluded.contains(letter)) {
          free.add(letter);
        }
      }
      if (index.intValue() < free.size()) {
        return free.get(index.intValue());
      }
      word += "0";
    }
    while (excluded.contains(Symbol.of(word))) {
      word += "0";
    }
    return Symbol.of(word);
  }

  private static String prefix(Sort sort) {
    return sort.pattern instanceof Pattern.VariablePrefix prefix ? prefix.prefix() : "";
  }

  /** Single letters, then pairs of them, and so on. */
  private static String word(BigInteger index) {
    StringBuilder word = new StringBuilder();
    for (BigInteger rest = index; rest.signum() >= 0; ) {
      BigInteger[] parts = rest.divideAndRemainder(BASE);
      word.append(LETTERS.charAt(parts[1].intValue()));
      rest = parts[0].subtract(BigInteger.ONE);
    }
    return word.reverse().toString();
  }

  /** A geometric distribution whose mean grows with the logarithm of the attempt. */
  int length(double scale) {
    double mean = scale * (1 + Math.log1p((double) attempt) / 4);
    return (int) (Math.log(1 - random.nextDouble()) / Math.log(mean / (mean + 1)));
  }

  Object random(Sort sort) {
    if (sort.isVariable) {
      return variable(sort);
    }
    return switch ((Pattern.Builtin) sort.pattern) {
      case BOOLEAN -> random.nextBoolean();
      case STRING -> text(length(0.7));
      case NATURAL -> Numbers.integer(natural());
      case INTEGER -> Numbers.integer(integer());
      default -> real();
    };
  }

  private boolean sometimes(int from, int oneIn) {
    return attempt >= from && random.nextInt(oneIn) == 0;
  }

  private BigInteger natural() {
    if (sometimes(HUGE_FROM, 40)) {
      // Faults gather at powers of two.
      int bits = random.nextBoolean() ? 8 << random.nextInt(4) : 1 + random.nextInt(16);
      return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)));
    }
    return BigInteger.valueOf(length(sometimes(FRACTIONS_FROM, 8) ? 12 : 0.8));
  }

  private BigInteger integer() {
    return sometimes(NEGATIVES_FROM, 4) ? natural().negate() : natural();
  }

  private Object real() {
    if (sometimes(INEXACT_FROM, 16)) {
      return random.nextInt(3) == 0
          ? SPECIAL_REALS[random.nextInt(SPECIAL_REALS.length)]
          : random.nextDouble() * integer().doubleValue();
    }
    return sometimes(FRACTIONS_FROM, 16)
        ? Rational.of(integer(), natural().add(BigInteger.TWO))
        : Numbers.integer(integer());
  }

  private Symbol variable(Sort sort) {
    List<Symbol> keywords = sort.sorts.keywords();
    Symbol symbol =
        !keywords.isEmpty() && sometimes(KEYWORDS_FROM, 8)
            ? keywords.get(random.nextInt(keywords.size()))
            : Symbol.of(prefix(sort) + text(1 + length(0.15)));
    return sort.contains(symbol) ? symbol : variableAt(sort, BigInteger.valueOf(length(1)));
  }

  private String text(int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      if (sometimes(UNICODE_FROM, 12)) {
        int beyondAscii = random.nextInt(0xA1, random.nextBoolean() ? 0x500 : 0x1F000);
        text.appendCodePoint(Character.isLetter(beyondAscii) ? beyondAscii : 'λ');
      } else if (sometimes(ASCII_FROM, 8)) {
        text.append((char) random.nextInt(' ', 0x7F));
      } else {
        text.append(LETTERS.charAt(random.nextInt(attempt < KEYWORDS_FROM ? 26 : 52)));
      }
    }
    return text.toString();
  }
}
