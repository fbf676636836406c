package dev.contractum.model.datum;

import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Procedures written in Java. Each checks its arity before its body runs. */
public abstract class Primitive extends Procedure {
  private final String name;
  private final int min;
  private final int max;

  protected Primitive(String name, int min, int max) {
    this.name = name;
    this.min = min;
    this.max = max;
  }

  /** The body of a primitive with keyword arguments; absent keywords are absent from the map. */
  public interface KeywordBody {
    Object apply(Object[] arguments, Map<String, Object> keywords);
  }

  public static Procedure of1(String name, Function<Object, Object> body) {
    return new Primitive(name, 1, 1) {
      @Override
      protected Object run(Object[] arguments) {
        return body.apply(arguments[0]);
      }

      @Override
      public Object call(Object a) {
        return body.apply(a);
      }
    };
  }

  public static Procedure of2(String name, BiFunction<Object, Object, Object> body) {
    return new Primitive(name, 2, 2) {
      @Override
      protected Object run(Object[] arguments) {
        return body.apply(arguments[0], arguments[1]);
      }

      @Override
      public Object call(Object a, Object b) {
        return body.apply(a, b);
      }
    };
  }

  public static Procedure of(String name, int min, int max, Function<Object[], Object> body) {
    return new Primitive(name, min, max) {
      @Override
      protected Object run(Object[] arguments) {
        return body.apply(arguments);
      }
    };
  }

  public static Procedure withKeywords(
      String name, int min, int max, Set<String> allowed, KeywordBody body) {
    return keyworded(name, min, max, allowed, body);
  }

  public static Procedure withAnyKeywords(String name, int min, int max, KeywordBody body) {
    return keyworded(name, min, max, null, body);
  }

  private static Procedure keyworded(
      String name, int min, int max, @Nullable Set<String> allowed, KeywordBody body) {
    return new Primitive(name, min, max) {
      @Override
      protected Object run(Object[] arguments) {
        return body.apply(arguments, Map.of());
      }

      @Override
      public Object applyWithKeywords(Map<String, Object> keywords, Object[] arguments) {
        for (String keyword : keywords.keySet()) {
          if (allowed != null && !allowed.contains(keyword)) {
            throw unexpectedKeyword(keyword);
          }
        }
        if (!accepts(arguments.length)) {
          throw arityError(arguments.length);
        }
        return body.apply(arguments, keywords);
      }
    };
  }

  protected abstract Object run(Object[] arguments);

  @Override
  public final Object apply(Object[] arguments) {
    if (arguments.length < min || arguments.length > max) {
      throw arityError(arguments.length);
    }
    return run(arguments);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int minArity() {
    return min;
  }

  @Override
  public final int maxArity() {
    return max;
  }
}
