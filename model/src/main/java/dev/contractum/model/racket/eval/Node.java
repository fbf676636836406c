package dev.contractum.model.racket.eval;

/**
 * Compiled code. A frame holds the running closure in slot 0, then its parameters and locals.
 *
 * <p>No Racket value is a bare array, so a node in tail position makes a tail call by returning the
 * callee's frame, and {@link Closure#run} goes on with that.
 */
abstract class Node {
  abstract Object eval(Object[] frame);

  static Object[] evalAll(Node[] nodes, Object[] frame) {
    Object[] values = new Object[nodes.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = nodes[i].eval(frame);
    }
    return values;
  }
}
