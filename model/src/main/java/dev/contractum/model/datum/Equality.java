package dev.contractum.model.datum;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A notion of sameness: one of Racket's three, or {@code equal?} of some key. */
public final class Equality {
  public static final Equality EQUAL = new Equality("", null);
  public static final Equality EQV = new Equality("eqv", null);
  public static final Equality EQ = new Equality("eq", null);

  private final String suffix;
  private final @Nullable UnaryOperator<Object> key;

  private Equality(String suffix, @Nullable UnaryOperator<Object> key) {
    this.suffix = suffix;
    this.key = key;
  }

  /** Values are the same if their keys are {@code equal?}. */
  public static Equality by(UnaryOperator<Object> key) {
    return new Equality("", key);
  }

  /** What follows {@code hash} or {@code set} in the name of a table of this kind. */
  public String suffix() {
    return suffix;
  }

  public static boolean eq(Object a, Object b) {
    return a == b || (isImmediate(a) && a.equals(b));
  }

  public static boolean eqv(Object a, Object b) {
    return a == b || ((isImmediate(a) || Numbers.isNumber(a)) && a.equals(b));
  }

  private static boolean isImmediate(Object value) {
    return value instanceof Long
        || value instanceof Boolean
        || value instanceof Char
        || value instanceof Keyword;
  }

  public boolean same(Object a, Object b) {
    if (key != null) {
      return key.apply(a).equals(key.apply(b));
    }
    return this == EQUAL ? a == b || a.equals(b) : this == EQV ? eqv(a, b) : eq(a, b);
  }

  public int hash(Object value) {
    if (key != null) {
      return EQUAL.hash(key.apply(value));
    }
    return this == EQUAL || value instanceof Symbol || isImmediate(value) || Numbers.isNumber(value)
        ? OrderHash.of(value)
        : System.identityHashCode(value);
  }
}
