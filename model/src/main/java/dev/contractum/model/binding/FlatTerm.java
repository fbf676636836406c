package dev.contractum.model.binding;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.source.Stopped;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A term laid out in one array, as a key. It takes an eighth of the memory of its pairs, and two
 * are compared in one sweep.
 */
final class FlatTerm {
  private static final Object OPEN = Symbol.uninterned("(");
  private static final Object CLOSE = Symbol.uninterned(")");
  private static final Object DOT = Symbol.uninterned(".");

  private final Object[] tokens;
  private final int hash;

  private FlatTerm(Object[] tokens, int hash) {
    this.tokens = tokens;
    this.hash = hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FlatTerm flat
        && hash == flat.hash
        && Arrays.equals(tokens, flat.tokens);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Flattens terms through one buffer. */
  static final class Writer {
    private Object[] buffer = new Object[256];
    private int size;
    private int hash;

    FlatTerm flatten(Object term) {
      size = 0;
      hash = 0;
      write(term);
      Object[] tokens = new Object[size];
      System.arraycopy(buffer, 0, tokens, 0, size);
      return new FlatTerm(tokens, hash);
    }

    private void write(Object term) {
      if (!(term instanceof Pair)) {
        add(term);
        return;
      }
      add(OPEN);
      Object rest = term;
      for (; rest instanceof Pair cell; rest = cell.cdr) {
        write(cell.car);
      }
      if (rest != Constant.EMPTY) {
        add(DOT);
        add(rest);
      }
      add(CLOSE);
    }

    private void add(Object token) {
      if (size == buffer.length) {
        Stopped.check();
        buffer = Arrays.copyOf(buffer, size * 2);
      }
      buffer[size++] = token;
      hash = Integer.rotateLeft(hash * 0x85EBCA6B, 15) + token.hashCode();
    }
  }
}
