package dev.contractum.model.stream;

/** All of one stream and then another, whatever their costs. It gives a recursion its start. */
public final class Concat extends Composer {
  public Concat(CStream a, CStream b) {
    super(a, b);
  }

  @Override
  public Kind kind() {
    return Kind.CONCAT;
  }

  @Override
  CStream rewrite(CStream first, CStream second) {
    return first instanceof Normal normal
        ? new Normal(normal.cost(), normal.head(), new Concat(normal.tail, second))
        : second;
  }

  @Override
  CStream over(CStream first, CStream second) {
    return new Concat(first, second);
  }
}
