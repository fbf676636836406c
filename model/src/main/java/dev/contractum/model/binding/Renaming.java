package dev.contractum.model.binding;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Symbol;
import org.jspecify.annotations.Nullable;

/** What some symbols become: an immutable list in which an earlier entry hides a later one. */
final class Renaming {
  static final Renaming NONE = new Renaming(null, Constant.VOID, null);

  private final @Nullable Symbol from;
  private final Object to;
  private final @Nullable Renaming rest;

  private Renaming(@Nullable Symbol from, Object to, @Nullable Renaming rest) {
    this.from = from;
    this.to = to;
    this.rest = rest;
  }

  Renaming with(Symbol symbol, Object replacement) {
    return replacement == symbol && apply(symbol) == symbol
        ? this
        : new Renaming(symbol, replacement, this);
  }

  Object apply(Symbol symbol) {
    for (Renaming entry = this; entry != null; entry = entry.rest) {
      if (entry.from == symbol) {
        return entry.to;
      }
    }
    return symbol;
  }
}
