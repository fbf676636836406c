package dev.contractum.model.binding;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.List;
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

  /** The symbols that it changes. */
  List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>();
    for (Renaming entry = this; entry != null && entry.from != null; entry = entry.rest) {
      symbols.add(entry.from);
    }
    return symbols;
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
