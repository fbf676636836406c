package dev.contractum.model.api;

import dev.contractum.model.source.Diagnostic;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Hears what a model does while it loads and runs. It is called on the engine's thread. */
public interface ModelListener {
  /** Text for the standard output. */
  default void output(String text) {}

  /** Text for the standard error, failed tests' reports among it. */
  default void errorOutput(String text) {}

  /** Where the costs of rules are gathered; null, as they slow a model down, unless wanted. */
  default @Nullable Profiler profiler() {
    return null;
  }

  /** The text to use for a required file, where an editor holds a newer one; else null. */
  default @Nullable String unsavedText(Path file) {
    return null;
  }

  default void warning(Diagnostic warning) {}

  /** A Redex or RackUnit test has run. */
  default void test(TestResult result) {}

  /** The model has called {@code traces}, {@code stepper} or {@code traces/ps}. */
  default void example(Example example) {}
}
