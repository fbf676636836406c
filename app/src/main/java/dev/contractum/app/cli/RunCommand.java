package dev.contractum.app.cli;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.source.Exited;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a model, as `racket FILE ARG…` does.")
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "FILE", description = "The model.")
  Path file = Path.of("");

  @Parameters(index = "1..*", paramLabel = "ARG", description = "Its command-line arguments.")
  List<String> arguments = new ArrayList<>();

  @Mixin private Profiling profiling = new Profiling();

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return profiling.around(terminal, this::run);
  }

  private int run() {
    ModelListener listener =
        new Printing(terminal, profiling.profiler()) {
          @Override
          public void example(Example example) {
            if (TracesFile.writeIfAsked(example, terminal)) {
              return;
            }
            String place = example.span() == null ? "" : example.span() + ": ";
            terminal.errorLine(
                place
                    + example.caller()
                    + ": the window shows this; open it with: contractum "
                    + file);
          }
        };
    try {
      ModelFiles.load(file, arguments, listener).runSubmodule("main");
    } catch (Exited exit) {
      return exit.status();
    }
    return Status.OK;
  }
}
