package dev.contractum.model.racket.expand;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the output of a macro written in Java from a template in Racket's notation.
 *
 * <p>{@code $0} stands for the first argument and {@code $@1} splices the second, a Java list. Any
 * other name means what it means in {@code racket}, and captures nothing of the user's. The same
 * name in two templates of one instance is the same identifier. An argument that is not syntax,
 * such as a procedure or a {@link Binding}, stands for itself.
 */
public final class Quasi {
  private final Expander expander;
  private final Mark mark;
  private final @Nullable Span span;

  /** One instance serves one use of a macro, and gives that use's place to what it builds. */
  public Quasi(Syntax use, Scope scope) {
    expander = scope.expander();
    mark = new Mark(new Object(), expander.builtIns(), null);
    span = use.span();
  }

  public Syntax build(String template, Object... arguments) {
    return Syntax.wrap(fill(expander.template(template), arguments), span, mark);
  }

  /** An identifier that differs from every other. */
  public Syntax temporary(String name) {
    return new Syntax(Symbol.uninterned(name), span, mark);
  }

  private static Object fill(Object template, Object[] arguments) {
    if (template instanceof Pair pair) {
      Object rest = fill(pair.cdr, arguments);
      if (pair.car instanceof Symbol symbol && symbol.name().startsWith("$@")) {
        return Lists.from((List<?>) arguments[Integer.parseInt(symbol.name().substring(2))], rest);
      }
      return new Pair(fill(pair.car, arguments), rest);
    }
    if (template instanceof Symbol symbol && symbol.name().startsWith("$")) {
      Object argument = arguments[Integer.parseInt(symbol.name().substring(1))];
      return argument instanceof List<?> items ? Lists.from(items) : argument;
    }
    return template;
  }
}
