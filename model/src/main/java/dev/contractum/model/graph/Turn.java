package dev.contractum.model.graph;

import dev.contractum.model.api.Step;
import java.util.List;

/** What stepping one node has given: all that the model has to say about it. */
final class Turn {
  final int node;
  final NodeKind kind;
  final List<Step> steps;

  /** For each step, its result's key. */
  final Object[] keys;

  Turn(int node, NodeKind kind, List<Step> steps, Object[] keys) {
    this.node = node;
    this.kind = kind;
    this.steps = steps;
    this.keys = keys;
  }
}
