package dev.contractum.model.stream;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A key that is equal for Scheme terms that differ only in the names that {@code lambda} or {@code
 * λ} binds. Quoted data is left alone, and a keyword that is bound as a variable is no keyword.
 */
public final class LambdaKey {
  /** Stands for the variable with so many binders outside its own. */
  private record Bound(int level) {}

  private record Scope(Symbol name, int level, @Nullable Scope outer) {}

  private LambdaKey() {}

  public static Object of(Object term) {
    return key(term, null);
  }

  private static Object key(Object term, @Nullable Scope scope) {
    if (term instanceof Symbol name) {
      for (Scope binder = scope; binder != null; binder = binder.outer()) {
        if (binder.name().equals(name)) {
          return new Bound(binder.level());
        }
      }
    }
    if (!(term instanceof Pair form)) {
      return term;
    }
    String keyword =
        form.car instanceof Symbol && key(form.car, scope) instanceof Symbol free
            ? free.name()
            : "";
    if (keyword.equals("quote")) {
      return term;
    }
    if ((keyword.equals("lambda") || keyword.equals("λ")) && form.cdr instanceof Pair rest) {
      Scope inner = bind(rest.car, scope);
      return new Pair(form.car, new Pair(keys(rest.car, inner), keys(rest.cdr, inner)));
    }
    return keys(term, scope);
  }

  private static Object keys(Object list, @Nullable Scope scope) {
    return list instanceof Pair pair
        ? new Pair(key(pair.car, scope), keys(pair.cdr, scope))
        : key(list, scope);
  }

  private static @Nullable Scope bind(Object parameters, @Nullable Scope scope) {
    if (parameters instanceof Pair pair) {
      return bind(pair.cdr, bind(pair.car, scope));
    }
    return parameters instanceof Symbol name
        ? new Scope(name, scope == null ? 0 : scope.level() + 1, scope)
        : scope;
  }
}
