package dev.contractum.model.racket.eval;

import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where each variable that one lambda uses is kept: in its frame, or among its captures. */
final class FrameLayout {
  private final @Nullable FrameLayout outer;
  private final IdentityHashMap<Variable, Integer> slots = new IdentityHashMap<>();
  private final IdentityHashMap<Variable, Integer> captureIndexes = new IdentityHashMap<>();
  private final List<Node> captures = new ArrayList<>();
  private int size = 1;

  FrameLayout(@Nullable FrameLayout outer) {
    this.outer = outer;
  }

  int allocate(Variable variable) {
    slots.put(variable, size);
    return size++;
  }

  int slotOf(Variable variable) {
    return Objects.requireNonNull(slots.get(variable), "a local is defined outside a block");
  }

  /** Also the next slot to be allocated. */
  int size() {
    return size;
  }

  /** The node that reads the variable's value, or its cell if it has one. */
  Node locate(Variable variable, @Nullable Span span) {
    Integer slot = slots.get(variable);
    if (slot != null) {
      return new Storage.Slot(slot);
    }
    Integer index = captureIndexes.get(variable);
    if (index == null) {
      if (outer == null) {
        throw ModelError.syntax(span, variable.name() + ": identifier used out of context")
            .withHint("a macro's own code runs before the program, so it cannot use its variables");
      }
      index = captures.size();
      captures.add(outer.locate(variable, span));
      captureIndexes.put(variable, index);
    }
    return new Storage.Captured(index);
  }

  /** What the enclosing frame evaluates to make a closure. */
  Node[] captures() {
    return captures.toArray(new Node[0]);
  }
}
