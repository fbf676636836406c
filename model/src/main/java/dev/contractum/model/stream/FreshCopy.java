package dev.contractum.model.stream;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Copies a network as it was before any transform, so that it can be watched from its start, and
 * developed, with no effect on the model's own. Names are still looked up only when needed.
 */
final class FreshCopy {
  private final Map<CStream, CStream> copies = new HashMap<>();

  private FreshCopy() {}

  static CStream of(CStream stream) {
    return new FreshCopy().copy(stream);
  }

  private CStream copy(CStream stream) {
    CStream copy = copies.get(stream);
    if (copy != null) {
      return copy;
    }
    if (stream instanceof Normal normal) {
      return copyTerms(normal);
    } else if (stream instanceof Relay relay) {
      copy = new Relay(copy(relay.original));
    } else if (stream instanceof Delay delay) {
      copy = new Delay(delay.name, delay.span, () -> copy(delay.target()));
    } else if (stream instanceof Composer composer) {
      copy = composer.over(copy(composer.a), copy(composer.b));
    } else {
      return stream;
    }
    // A cycle through a normal stream may have copied this node meanwhile.
    CStream earlier = copies.putIfAbsent(stream, copy);
    return earlier == null ? copy : earlier;
  }

  /** Copies a run of terms in a loop, and registers them before their tail, which may be cyclic. */
  private CStream copyTerms(Normal first) {
    List<Normal> run = new ArrayList<>();
    CStream rest = first;
    while (rest instanceof Normal normal && !copies.containsKey(normal)) {
      Normal copy = new Normal(normal.cost(), normal.head(), CStream.EMPTY);
      copies.put(normal, copy);
      run.add(copy);
      rest = normal.tail;
    }
    for (int i = 0; i < run.size(); i++) {
      run.get(i).tail = i + 1 < run.size() ? run.get(i + 1) : copy(rest);
    }
    return run.get(0);
  }
}
