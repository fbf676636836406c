package dev.contractum.model.datum;

import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the mutable containers through which a value holds itself, so that printing ends. */
final class Cycles {
  private final IdentityHashMap<Object, Boolean> finished = new IdentityHashMap<>();
  private final Set<Object> cyclic = Collections.newSetFromMap(new IdentityHashMap<>());

  private Cycles() {}

  static Set<Object> in(Object value) {
    Cycles cycles = new Cycles();
    cycles.visit(value);
    return cycles.cyclic;
  }

  /** What printing shows inside a container other than a pair; null for an atom. */
  static @Nullable List<Object> parts(Object value) {
    if (value instanceof Vec vector) {
      return Arrays.asList(vector.items);
    }
    if (value instanceof Struct struct) {
      return Printer.isVisible(struct) ? Arrays.asList(struct.fields) : null;
    }
    if (value instanceof Box box) {
      return List.of(box.value);
    }
    if (value instanceof MutablePair pair) {
      return List.of(pair.car, pair.cdr);
    }
    if (value instanceof ValueSet set) {
      return set.table.keys();
    }
    if (value instanceof HashTable table) {
      List<Object> parts = new ArrayList<>();
      for (Pair entry : table.entriesToPrint()) {
        parts.add(entry.car);
        parts.add(entry.cdr);
      }
      return parts;
    }
    return null;
  }

  private void visit(Object value) {
    Stopped.check();
    Object rest = value;
    for (; rest instanceof Pair pair; rest = pair.cdr) {
      visit(pair.car);
    }
    List<Object> parts = parts(rest);
    if (parts == null) {
      return;
    }
    Boolean done = finished.putIfAbsent(rest, false);
    if (done == null) {
      for (Object part : parts) {
        visit(part);
      }
      finished.put(rest, true);
    } else if (!done) {
      cyclic.add(rest);
    }
  }
}
