package dev.contractum.model.binding;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Tells which names are bound where a free one stands. */
public final class Scopes {
  private Scopes() {}

  /**
   * Replaces each free symbol that stands in the scope of some binder. The function is given the
   * symbol and the names that are bound there.
   */
  public static Object replaceFree(
      Object term, Bindings bindings, BiFunction<Symbol, List<Symbol>, Symbol> choose) {
    return bindings.declared().isEmpty() ? term : replace(term, bindings, choose);
  }

  private static Object replace(
      Object term, Bindings bindings, BiFunction<Symbol, List<Symbol>, Symbol> choose) {
    // A renaming keeps only the names that change, so each binder has a stand-in for a while.
    IdentityHashMap<Symbol, Symbol> binders = new IdentityHashMap<>();
    Object renamed =
        new Renamer(bindings) {
          @Override
          Symbol rename(Symbol binder, boolean outermost) {
            Symbol standIn = Symbol.uninterned(binder.name());
            binders.put(standIn, binder);
            return standIn;
          }

          @Override
          Object use(Symbol symbol, Renaming renaming) {
            List<Symbol> bound = renaming.symbols();
            return bound.isEmpty() || bound.contains(symbol) ? symbol : choose.apply(symbol, bound);
          }
        }.visit(term, Renaming.NONE);
    return restore(renamed, binders);
  }

  private static Object restore(Object term, Map<Symbol, Symbol> binders) {
    if (term instanceof Pair pair) {
      return new Pair(restore(pair.car, binders), restore(pair.cdr, binders));
    }
    return term instanceof Symbol symbol ? binders.getOrDefault(symbol, symbol) : term;
  }
}
