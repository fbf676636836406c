package dev.contractum.app.cli;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.source.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** Passes what a model prints on to the terminal, and keeps its examples. */
public class Printing implements ModelListener {
  private final Terminal terminal;
  private final List<Example> examples = new ArrayList<>();

  public Printing(Terminal terminal) {
    this.terminal = terminal;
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
