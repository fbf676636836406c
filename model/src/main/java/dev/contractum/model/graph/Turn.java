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

  /** The keys' hashes, taken on the core that has just built the terms. */
  final int[] hashes;

  Turn(int node, NodeKind kind, List<Step> steps, Object[] keys) {
    this.node = node;
    this.kind = kind;
    this.steps = steps;
    this.keys = keys;
    hashes = new int[keys.length];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = keys[i].hashCode();
    }
  }
}
