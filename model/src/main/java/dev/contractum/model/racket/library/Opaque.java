package dev.contractum.model.racket.library;

/** A value with no parts that a model can see, such as a continuation mark set. */
public final class Opaque {
  private final String kind;

  public Opaque(String kind) {
    this.kind = kind;
  }

  static boolean is(Object value, String kind) {
    return value instanceof Opaque opaque && opaque.kind.equals(kind);
  }

  @Override
  public String toString() {
    return "#<" + kind + ">";
  }
}
