package dev.contractum.model.datum;

/** Racket's three notions of sameness. */
public enum Equality {
  EQUAL(""),
  EQV("eqv"),
  EQ("eq");

  private final String suffix;

  Equality(String suffix) {
    this.suffix = suffix;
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
    return this == EQUAL ? a == b || a.equals(b) : this == EQV ? eqv(a, b) : eq(a, b);
  }

  public int hash(Object value) {
    return this == EQUAL || value instanceof Symbol || isImmediate(value) || Numbers.isNumber(value)
        ? value.hashCode()
        : System.identityHashCode(value);
  }
}
