package dev.contractum.model.stream;

/** A function applied to each term of a stream. */
public final class Transduce extends Composer {
  final Mapping mapping;

  public Transduce(CStream a, Mapping mapping) {
    super(a, EMPTY);
    this.mapping = mapping;
  }

  @Override
  public Kind kind() {
    return Kind.TRANSDUCE;
  }

  @Override
  CStream rewrite(CStream first, CStream second) {
    return first instanceof Normal normal
        ? mapping.apply(normal, new Transduce(normal.tail, mapping))
        : EMPTY;
  }

  @Override
  CStream over(CStream first, CStream second) {
    return new Transduce(first, mapping);
  }
}
