package dev.contractum.model.stream;

import java.util.List;

/**
 * A node of a generator network, and the stream of terms with costs that it stands for.
 *
 * <p>A stream is <em>real</em> if it is {@link #EMPTY} or {@link Normal}. Any other is brought
 * closer to that by a transform. The only changes that show are a relay's content and a normal
 * stream's tail; every other node remembers its transform out of sight. Nodes compare by identity.
 */
public abstract class CStream {
  public static final CStream EMPTY = new Empty();

  /** Set while a transform waits on this node's inputs, when a demand for it cannot be met. */
  boolean busy;

  CStream() {}

  public abstract Kind kind();

  /** The streams that the display shows inside this one, as they are now. */
  abstract List<CStream> inputs();

  public final boolean isReal() {
    return this instanceof Normal || this instanceof Empty;
  }

  /** A finite stream of these terms, all of one cost. */
  public static CStream enumerated(long cost, List<?> terms) {
    CStream stream = EMPTY;
    for (int i = terms.size() - 1; i >= 0; i--) {
      stream = new Normal(cost, terms.get(i), stream);
    }
    return stream;
  }

  /** An equivalent stream that is one transform nearer to being real. */
  public final CStream transform() {
    return Transformer.transform(this);
  }

  /** The real stream that this one stands for. */
  public final CStream realise() {
    return isReal() ? this : Transformer.realise(this);
  }

  @Override
  public final String toString() {
    return "#<cstream>";
  }

  private static final class Empty extends CStream {
    @Override
    public Kind kind() {
      return Kind.EMPTY;
    }

    @Override
    List<CStream> inputs() {
      return List.of();
    }
  }
}
