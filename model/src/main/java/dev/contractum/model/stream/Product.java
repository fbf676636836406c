package dev.contractum.model.stream;

/** A function applied to every pair of a term of one stream and a term of another. */
public final class Product extends Composer {
  final Pairing pairing;

  public Product(CStream a, CStream b, Pairing pairing) {
    super(a, b);
    this.pairing = pairing;
  }

  @Override
  public Kind kind() {
    return Kind.PRODUCT;
  }

  @Override
  boolean inspectsSecond(CStream first) {
    return first instanceof Normal;
  }

  @Override
  CStream rewrite(CStream first, CStream second) {
    if (!(first instanceof Normal left && second instanceof Normal right)) {
      return EMPTY;
    }
    CStream rightHead = new Normal(right.cost(), right.head(), EMPTY);
    return new Normal(
        pairing.cost().of(left.cost(), right.cost()),
        pairing.term().apply(left.head(), right.head()),
        new Joint(over(left, right.tail), over(left.tail, rightHead)));
  }

  @Override
  CStream over(CStream first, CStream second) {
    return new Product(first, second, pairing);
  }
}
