package dev.contractum.model.stream;

/** Every non-empty sequence of a stream's terms. Its transform feeds on its own output. */
public final class Kleene extends Composer {
  /** Makes a sequence of one term. */
  final Mapping last;

  /** Puts a term before a sequence. */
  final Pairing prepend;

  /** Lists, each of which costs 1 more than its elements. */
  public Kleene(CStream a) {
    this(a, Mapping.singleton(1), Pairing.cons(0));
  }

  public Kleene(CStream a, Mapping last, Pairing prepend) {
    super(a, EMPTY);
    this.last = last;
    this.prepend = prepend;
  }

  @Override
  public Kind kind() {
    return Kind.KLEENE;
  }

  @Override
  CStream rewrite(CStream first, CStream second) {
    if (!(first instanceof Normal elements)) {
      return EMPTY;
    }
    Normal sequences = last.apply(elements, EMPTY);
    sequences.tail =
        new Joint(new Transduce(elements.tail, last), new Product(elements, sequences, prepend));
    return sequences;
  }

  @Override
  CStream over(CStream first, CStream second) {
    return new Kleene(first, last, prepend);
  }
}
