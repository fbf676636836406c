package dev.contractum.model.stream;

import org.jspecify.annotations.Nullable;

/**
 * A node whose transform is under way, with its inputs as far as they have been realised. Frames
 * never change, so the steps of a history share them.
 *
 * @param caller the frame that waits for this node
 * @param hops how often an input has been replaced
 * @param landmark an earlier input, which comes round again only if realising it never ends
 */
record Frame(
    @Nullable Frame caller,
    int depth,
    CStream node,
    CStream first,
    CStream second,
    int hops,
    CStream landmark) {

  static Frame enter(@Nullable Frame caller, CStream node) {
    CStream first;
    CStream second = CStream.EMPTY;
    if (node instanceof Composer composer) {
      first = composer.a;
      second = composer.b;
    } else {
      first = node instanceof Relay relay ? relay.content : ((Normal) node).tail;
    }
    int depth = caller == null ? 0 : caller.depth + 1;
    return new Frame(caller, depth, node, first, second, 0, CStream.EMPTY);
  }

  /** The input that must be realised next; null once the node can be rewritten. */
  @Nullable CStream awaited() {
    if (!first.isReal()) {
      return first;
    }
    return !second.isReal() && ((Composer) node).inspectsSecond(first) ? second : null;
  }

  /** This frame with the awaited input replaced. The landmark moves as in Brent's algorithm. */
  Frame with(CStream input) {
    boolean isFirst = !first.isReal();
    CStream mark = landmark;
    if (input.isReal()) {
      mark = CStream.EMPTY;
    } else if (Integer.bitCount(hops + 1) == 1) {
      mark = input;
    }
    return new Frame(
        caller, depth, node, isFirst ? input : first, isFirst ? second : input, hops + 1, mark);
  }

  @Override
  public String toString() {
    return node.kind().toString();
  }
}
