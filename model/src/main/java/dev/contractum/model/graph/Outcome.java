package dev.contractum.model.graph;

import dev.contractum.model.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Why a run of the {@link Explorer} ended. Whatever the reason, the graph so far is kept.
 *
 * @param node the node that was found or that raised the error; otherwise -1
 */
public record Outcome(Reason reason, int node, @Nullable Diagnostic error) {
  /** The reasons. */
  public enum Reason {
    /** Everything asked for was done. */
    DONE,
    /** The goal of a search was met. */
    FOUND,
    /** A step led to one state more than the limit allows. */
    LIMIT,
    /** The thread was interrupted. */
    STOPPED,
    /** The heap is nearly full. */
    MEMORY,
    /** The model raised an error. Later runs pass over the node. */
    ERROR
  }

  static Outcome of(Reason reason) {
    return new Outcome(reason, -1, null);
  }
}
