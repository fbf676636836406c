package dev.contractum.model.pattern;

import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The slots of a frame, and the variables that are bound at the point being compiled. */
final class Layout {
  private Map<Symbol, Slot> variables = new HashMap<>();
  private int size = Program.FIRST_FREE;

  /** The slot of the context that was bound last outside any ellipsis, or -1. */
  int lastContext = -1;

  int newSlot() {
    return size++;
  }

  int size() {
    return size;
  }

  @Nullable Slot find(Symbol name) {
    return variables.get(name);
  }

  Slot get(Symbol name) {
    return Objects.requireNonNull(variables.get(name), name.name());
  }

  int define(Symbol name, int depth, boolean isContext) {
    variables.put(name, new Slot(size, depth, isContext));
    lastContext = isContext ? size : lastContext;
    return size++;
  }

  /** The variables of a repeated pattern: bound afresh for each element, and then as lists. */
  final class Repetition {
    private final Map<Symbol, Slot> outside = variables;
    private final int contextOutside = lastContext;
    final List<Symbol> names;

    Repetition(Pattern element) {
      names = new ArrayList<>(new LinkedHashSet<>(Patterns.names(element)));
      variables = new HashMap<>(outside);
      for (Symbol name : names) {
        variables.remove(name);
      }
    }

    /** Gives the slots in which each element leaves its values. */
    Slot[] leave() {
      Slot[] slots = new Slot[names.size()];
      for (int i = 0; i < slots.length; i++) {
        slots[i] = get(names.get(i));
      }
      variables = outside;
      lastContext = contextOutside;
      return slots;
    }
  }
}
