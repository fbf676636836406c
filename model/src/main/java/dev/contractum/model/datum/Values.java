package dev.contractum.model.datum;

/** What an expression gives when it gives no value or several. One value is never wrapped. */
public final class Values {
  public final Object[] items;

  private Values(Object[] items) {
    this.items = items;
  }

  public static Object of(Object... items) {
    return items.length == 1 ? items[0] : new Values(items);
  }

  /** The values in a result, be they one or several. */
  public static Object[] in(Object result) {
    return result instanceof Values values ? values.items : new Object[] {result};
  }
}
