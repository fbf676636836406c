package dev.contractum.model.pattern;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.source.Stopped;
import org.jspecify.annotations.Nullable;

/** The places at which a context can have its hole, in Redex's order. */
final class Places extends Walk.Finds {
  private static final int LEVELS = 2;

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
    place.leftmost = leftmost(place.focus);
    if (place.leftmost instanceof Symbol symbol) {
      signatures |= signature(symbol);
    }
  }

  /** The term's first atom, if that lies near the top, as the λ of {@code ((λ x e) v)} does. */
  private static Object leftmost(Object term) {
    Object first = term;
    for (int level = 0; level < LEVELS && first instanceof Pair pair; level++) {
      first = pair.car;
    }
    return first;
  }

  /** The symbol that is {@link #leftmost} in every match of the pattern, if there is one. */
  static @Nullable Symbol demandedLeftmost(Pattern pattern) {
    Pattern first = Patterns.core(pattern);
    for (int level = 0; level < LEVELS && first instanceof Pattern.Sequence list; level++) {
      if (list.items().isEmpty() || list.items().get(0).repeated()) {
        return null;
      }
      first = Patterns.core(list.items().get(0).pattern());
    }
    return Patterns.literalSymbol(first);
  }

  /** One bit for the terms whose leftmost atom is the symbol. */
  static long signature(Symbol symbol) {
    return 1L << (symbol.hashCode() >>> 26);
  }
}
