package dev.contractum.app.cli;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.api.Profiler;
import dev.contractum.model.source.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes what a model prints on to the terminal, and keeps its examples. */
public class Printing implements ModelListener {
  private final Terminal terminal;
  private final @Nullable Profiler profiler;
  private final List<Example> examples = new ArrayList<>();

  public Printing(Terminal terminal) {
    this(terminal, null);
  }

  Printing(Terminal terminal, @Nullable Profiler profiler) {
    this.terminal = terminal;
    this.profiler = profiler;
  }

  @Override
  public @Nullable Profiler profiler() {
    return profiler;
  }

  /** The model's {@code traces} and {@code stepper} calls so far. */
  public List<Example> examples() {
    return examples;
  }

  @Override
  public void output(String text) {
    terminal.print(text);
  }

  @Override
  public void errorOutput(String text) {
    terminal.printError(text);
  }

  @Override
  public void warning(Diagnostic warning) {
    terminal.errorLine(warning.render());
  }

  @Override
  public void example(Example example) {
    examples.add(example);
  }
}
