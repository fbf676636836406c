package dev.contractum.model.datum;

import java.util.Arrays;

/**
 * Hashes plain data as Racket 8.7 was seen to, so that an immutable table or set is walked in the
 * same order there and here. Models' tests often depend on that order. Strings of over five
 * characters, other numbers and containers hash in our own way.
 */
final class OrderHash {
  private static final long FIXNUM_MASK = (1L << 61) - 1;
  private static final long ATOM_MASK = (1L << 60) - 1;

  /** A larger term takes its own cached hash, which costs nothing to compute again. */
  private static final int MOST_PAIRS = 64;

  private int pairs;

  private OrderHash() {}

  static int of(Object value) {
    if (!(value instanceof Pair)) {
      return (int) atom(value);
    }
    OrderHash walk = new OrderHash();
    long hash = walk.tree(value);
    return walk.pairs > MOST_PAIRS ? value.hashCode() : (int) hash;
  }

  private long tree(Object value) {
    long hash = 0;
    Object rest = value;
    for (; rest instanceof Pair pair && ++pairs <= MOST_PAIRS; rest = pair.cdr) {
      hash += tree(pair.car);
      hash = (hash + ((hash + 1) << 10)) & FIXNUM_MASK;
      hash ^= hash >>> 6;
    }
    return rest instanceof Pair ? 0 : hash + atom(rest);
  }

  private static long atom(Object value) {
    if (value instanceof Symbol symbol) {
      String name = symbol.name();
      long hash = 401_887_359L + name.length();
      for (int i = 0; i < name.length(); i++) {
        hash = (hash + name.charAt(i)) * 1025;
        hash ^= hash >>> 6;
      }
      return hash & ATOM_MASK;
    } else if (value instanceof String text) {
      long hash = 523_658_599L;
      for (int i = 0; i < text.length(); i++) {
        hash = (hash + ((hash + text.charAt(i)) << 10)) & FIXNUM_MASK;
        hash ^= hash >>> 6;
      }
      return hash;
    } else if (value instanceof Long small) {
      return small & ATOM_MASK;
    } else if (value instanceof Char character) {
      return character.codePoint();
    } else if (value instanceof Vec vector) {
      // Its own hash ignores its items, which would put all vectors of one length in one chain.
      return Arrays.hashCode(vector.items);
    } else if (value instanceof Boolean truth) {
      return truth ? 181_272_864L : 212_853_025L;
    }
    return value == Constant.EMPTY ? 212_586_786L : value.hashCode();
  }
}
