package dev.contractum.model.stream;

import dev.contractum.model.source.Stopped;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A private copy of a network, developed from its start a transform or a term at a time. */
public final class Growth {
  /** The network if it is a relay, or else a stream outside it whose tail is the network. */
  private final CStream origin;

  /** The node in which the next term will appear; null once the stream has ended. */
  private @Nullable CStream holder;

  private Transformer transformer;
  private long transforms;

  public Growth(CStream stream) {
    CStream copy = FreshCopy.of(stream);
    origin = copy instanceof Relay ? copy : Transformer.holding(copy);
    holder = origin;
    transformer = new Transformer(origin);
  }

  /** The next term, or null if there are no more. */
  public @Nullable Term next() {
    Stopped.check();
    while (needsTransform()) {
      step();
    }
    return pass();
  }

  /** Produces so many more terms, or all that are left. */
  public void take(long count, Consumer<Term> action) {
    for (long i = 0; i < count; i++) {
      Term term = next();
      if (term == null) {
        return;
      }
      action.accept(term);
    }
  }

  /** Does one transform towards the next term, which must need one. */
  Step step() {
    transforms++;
    return transformer.step();
  }

  boolean hasEnded() {
    return holder == null;
  }

  boolean needsTransform() {
    return !transformer.isDone();
  }

  /** Moves past the next term, which needs no more transforms; null at the end of the stream. */
  @Nullable Term pass() {
    if (holder != null && holder.inputs().get(0) instanceof Normal normal) {
      holder = normal;
      transformer = new Transformer(normal);
      return new Term(normal.cost(), normal.head());
    }
    holder = null;
    return null;
  }

  public long transforms() {
    return transforms;
  }

  /** The network as it stands between two terms. */
  public Network network() {
    return network(null);
  }

  Network network(@Nullable Frame underWay) {
    return Network.capture(origin, origin instanceof Normal, underWay);
  }
}
