package dev.contractum.model.datum;

import dev.contractum.model.source.ModelError;
import java.util.Map;

/**
 * Whatever a model can call. Only {@link #apply} is required; the fixed-arity calls exist so that a
 * hot procedure need not allocate. A callee may keep the array that it is given.
 */
public abstract class Procedure {
  /** The {@link #maxArity} of a procedure with a rest argument. */
  public static final int MANY = Integer.MAX_VALUE;

  private static final Object[] NONE = {};

  public abstract String name();

  public abstract Object apply(Object[] arguments);

  public int minArity() {
    return 0;
  }

  public int maxArity() {
    return MANY;
  }

  public boolean accepts(int count) {
    return count >= minArity() && count <= maxArity();
  }

  public Object call() {
    return apply(NONE);
  }

  public Object call(Object a) {
    return apply(new Object[] {a});
  }

  public Object call(Object a, Object b) {
    return apply(new Object[] {a, b});
  }

  public Object call(Object a, Object b, Object c) {
    return apply(new Object[] {a, b, c});
  }

  /** A call with keyword arguments, keyed by name without {@code #:}. */
  public Object applyWithKeywords(Map<String, Object> keywords, Object[] arguments) {
    if (keywords.isEmpty()) {
      return apply(arguments);
    }
    throw unexpectedKeyword(keywords.keySet().iterator().next());
  }

  public final ModelError unexpectedKeyword(String keyword) {
    return new ModelError(
        ModelError.CONTRACT,
        "application: procedure does not expect an argument with given keyword\n  procedure: "
            + errorName()
            + "\n  given keyword: #:"
            + keyword);
  }

  public final ModelError arityError(int given) {
    int min = minArity();
    int max = maxArity();
    String expected = min == max ? "" + min : max == MANY ? "at least " + min : min + " to " + max;
    return new ModelError(
        ModelError.ARITY,
        errorName()
            + ": arity mismatch;\n the expected number of arguments does not match the given"
            + " number\n  expected: "
            + expected
            + "\n  given: "
            + given);
  }

  private String errorName() {
    return name().isEmpty() ? toString() : name();
  }

  @Override
  public String toString() {
    return "#<procedure:" + name() + ">";
  }
}
