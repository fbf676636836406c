package dev.contractum.model.check.solve;

import dev.contractum.model.check.generate.Sort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a term that is not decided yet. Lists around it always have a known length. */
final class Unknown {
  @Nullable Object value;

  /** It must be a term of each of these. */
  List<Sort> sorts = List.of();
}
