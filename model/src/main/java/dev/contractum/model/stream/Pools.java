package dev.contractum.model.stream;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Source;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few atoms that stand for all variables, numbers and strings in a language's stream.
 *
 * @param variables null for the first two names, from {@code x} on, that a pattern allows
 */
public record Pools(@Nullable List<Object> variables, List<Object> numbers, List<Object> strings) {
  public static final Pools DEFAULT = new Pools(null, List.of(0L, 1L), List.of("a"));

  private static final int DEFAULT_VARIABLES = 2;

  /** The atoms in a text such as {@code x y z}. The name is for errors. */
  public static List<Object> read(String name, String text) {
    return Reader.read(Source.of(name, text)).stream().map(Syntax::toDatum).toList();
  }

  public Pools withVariables(List<Object> pool) {
    return new Pools(pool, numbers, strings);
  }

  public Pools withNumbers(List<Object> pool) {
    return new Pools(variables, pool, strings);
  }

  public Pools withStrings(List<Object> pool) {
    return new Pools(variables, numbers, pool);
  }

  /** The variables, each with the prefix in front, that the test allows. */
  List<Object> variables(String prefix, Predicate<Object> allowed) {
    Stream<?> names =
        variables != null
            ? variables.stream()
            : Stream.concat(
                    Stream.of("x", "y", "z"), Stream.iterate(1, i -> i + 1).map(i -> "x" + i))
                .map(Symbol::of);
    return names
        .<Object>map(name -> name instanceof Symbol symbol ? prefixed(prefix, symbol) : name)
        .filter(allowed)
        .limit(variables == null ? DEFAULT_VARIABLES : variables.size())
        .toList();
  }

  private static Symbol prefixed(String prefix, Symbol name) {
    return name.name().startsWith(prefix) ? name : Symbol.of(prefix + name.name());
  }
}
