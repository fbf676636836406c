package dev.contractum.model.api;

import dev.contractum.model.source.Diagnostic;

/** Hears what a model does while it loads and runs. It is called on the engine's thread. */
public interface ModelListener {
  /** Text for the standard output. */
  default void output(String text) {}

  /** Text for the standard error, failed tests' reports among it. */
  default void errorOutput(String text) {}

  default void warning(Diagnostic warning) {}

  /** A Redex or RackUnit test has run. */
  default void test(TestResult result) {}

  /** The model has called {@code traces}, {@code stepper} or {@code traces/ps}. */
  default void example(Example example) {}
}
