package dev.contractum.model.embed;

import java.nio.file.Path;

/** The example of docs/java.md. */
final class Example {
  private Example() {}

  static void describe(Path file, java.io.PrintStream out) {
    Semantics amb = Semantics.load(file);
    Semantics.Term term = amb.term("(+ (amb 1 2) 10)");
    for (Semantics.Reduction step : amb.step("step", term)) {
      out.println(step.rule() + " gives " + step.result());
    }
    Semantics.Space space = amb.explore("step", term, 1000);
    out.println(space.states().size() + " states end in " + space.normalForms());
  }
}
