package dev.contractum.model.stream;

import java.util.List;

/** A stream whose first term is known. */
public final class Normal extends CStream {
  private final long cost;
  private final Object head;
  CStream tail;

  public Normal(long cost, Object head, CStream tail) {
    this.cost = cost;
    this.head = head;
    this.tail = tail;
  }

  public long cost() {
    return cost;
  }

  public Object head() {
    return head;
  }

  /** Realises the tail, stores it and returns it. */
  public CStream realTail() {
    if (!tail.isReal()) {
      new Transformer(this).finish();
    }
    return tail;
  }

  @Override
  public Kind kind() {
    return Kind.NORMAL;
  }

  @Override
  List<CStream> inputs() {
    return List.of(tail);
  }
}
