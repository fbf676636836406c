package dev.contractum.model.racket.expand;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.reader.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * The lexical context of syntax that a macro inserted.
 *
 * <p>A binding captures only identifiers of the same spelling that the same expansion steps
 * inserted. An identifier that nothing captures loses its latest mark and is looked up at that
 * mark's home, where the template was written. Text as it was read has no mark.
 */
public final class Mark {
  final Object step;
  final Scope home;
  final @Nullable Mark earlier;

  public Mark(Object step, Scope home, @Nullable Mark earlier) {
    this.step = step;
    this.home = home;
    this.earlier = earlier;
  }

  public static @Nullable Mark of(Syntax syntax) {
    return (Mark) syntax.context();
  }

  /** Adds the current step's mark, or takes it off if it is the latest. */
  public static @Nullable Mark flip(@Nullable Mark mark, Expander expander) {
    return flip(mark, expander.step(), expander.useScope());
  }

  public static @Nullable Mark flip(@Nullable Mark mark, Object step, Scope home) {
    return mark != null && mark.step == step ? mark.earlier : new Mark(step, home, mark);
  }

  /** A map key that is equal for identifiers that would bind each other. */
  public static Object key(Syntax identifier) {
    return key(identifier.symbol(), of(identifier));
  }

  static Object key(Symbol symbol, @Nullable Mark mark) {
    Object key = symbol;
    for (Mark rest = mark; rest != null; rest = rest.earlier) {
      key = new Pair(rest.step, key);
    }
    return key;
  }
}
