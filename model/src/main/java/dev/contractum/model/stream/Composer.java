package dev.contractum.model.stream;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node that never changes: its transform is another stream, which it remembers. */
public abstract class Composer extends CStream {
  final CStream a;

  /** The second input, or {@link #EMPTY} for a kind that has none. */
  final CStream b;

  @Nullable CStream transformed;

  Composer(CStream a, CStream b) {
    this.a = a;
    this.b = b;
  }

  /** Whether the second input must be real too, given the real first one. */
  boolean inspectsSecond(CStream first) {
    return false;
  }

  /** The transform, given the inputs with those that it inspects made real. */
  abstract CStream rewrite(CStream first, CStream second);

  /** The same composer over other inputs, not yet transformed. */
  abstract CStream over(CStream first, CStream second);

  @Override
  List<CStream> inputs() {
    return kind().operator().isEmpty() ? List.of(a) : List.of(a, b);
  }
}
