package dev.contractum.model.pattern;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.source.Stopped;

/** The places at which a context can have its hole, in Redex's order. */
final class Places extends Walk.Finds {
  final Place root;
  Place[] items = new Place[8];
  int size;

  /** The union of {@link #signature} over the subterms, by which a rule knows it cannot apply. */
  long signatures;

  Places(Place root) {
    this.root = root;
  }

  @Override
  void add(Place place) {
    if (size == items.length) {
      Stopped.check();
      Place[] more = new Place[size * 4];
      System.arraycopy(items, 0, more, 0, size);
      items = more;
    }
    items[size++] = place;
    Object focus = place.focus;
    if ((focus instanceof Pair pair ? pair.car : focus) instanceof Symbol symbol) {
      signatures |= signature(symbol);
    }
  }

  /** One bit for a term that is the symbol or starts with it. */
  static long signature(Symbol symbol) {
    return 1L << (symbol.hashCode() >>> 26);
  }
}
