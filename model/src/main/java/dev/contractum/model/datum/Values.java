package dev.contractum.model.datum;

import dev.contractum.model.source.ModelError;

/** What an expression gives when it gives no value or several. One value is never wrapped. */
public final class Values {
  public final Object[] items;

  private Values(Object[] items) {
    this.items = items;
  }

  public static Object of(Object... items) {
    return items.length == 1 ? items[0] : new Values(items);
  }

  /** The error for the wrong number of values. */
  public static ModelError mismatch(int expected, int received) {
    return new ModelError(
        ModelError.ARITY,
        "result arity mismatch;\n expected number of values not received\n  expected: "
            + expected
            + "\n  received: "
            + received);
  }

  /** The values in a result, be they one or several. */
  public static Object[] in(Object result) {
    return result instanceof Values values ? values.items : new Object[] {result};
  }
}
