package dev.contractum.model.racket.core;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A built-in module, such as {@code racket/list}. It makes each export only when asked. */
public interface Library {
  /**
   * What a name stands for, or null if the library does not export it: a run-time value, or a form
   * of the expander. A {@link Host} asks once for each name and keeps the answer.
   */
  @Nullable Object lookup(String name, Host host);

  /** Every name that {@link #lookup} answers. */
  Collection<String> names();
}
