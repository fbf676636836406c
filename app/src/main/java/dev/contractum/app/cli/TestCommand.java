package dev.contractum.app.cli;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.api.TestResult;
import dev.contractum.model.load.Models;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Exited;
import dev.contractum.model.source.ModelError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "test", description = "Run models' tests, as `raco test` does.")
final class TestCommand implements Callable<Integer> {
  private final Terminal terminal;
  private int passed;
  private int failed;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A model, or a folder to search for .rkt files.")
  List<Path> files = new ArrayList<>();

  @Mixin private Profiling profiling = new Profiling();

  TestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return profiling.around(terminal, this::testAll);
  }

  private int testAll() {
    List<Path> models = new ArrayList<>();
    for (Path file : files) {
      addModels(file, models);
    }
    try {
      for (Path model : models) {
        if (models.size() > 1) {
          terminal.line("testing " + model);
        }
        test(model);
      }
    } finally {
      terminal.line(passed + " passed, " + failed + " failed");
    }
    return failed == 0 ? Status.OK : Status.FAILED;
  }

  /** An error ends the file's tests, and counts as one that failed. */
  private void test(Path model) {
    ModelListener counter =
        new Printing(terminal, profiling.profiler()) {
          @Override
          public void example(Example example) {
            TracesFile.writeIfAsked(example, terminal);
          }

          @Override
          public void test(TestResult result) {
            passed += result.passed() ? 1 : 0;
            failed += result.passed() ? 0 : 1;
          }
        };
    try {
      EngineThreads.guarded(() -> Models.test(ModelFiles.read(model), counter));
    } catch (ModelError e) {
      if (!(e instanceof Exited exit && exit.status() == 0)) {
        terminal.errorLine(e.diagnostic().render());
        failed++;
      }
    }
  }

  private static void addModels(Path file, List<Path> models) {
    if (!Files.exists(file)) {
      throw new WrongCall("cannot read " + file + ": no such file or folder");
    }
    if (!Files.isDirectory(file)) {
      models.add(file);
      return;
    }
    try (Stream<Path> inside = Files.walk(file)) {
      inside.filter(path -> path.toString().endsWith(".rkt")).sorted().forEach(models::add);
    } catch (IOException | UncheckedIOException e) {
      throw new WrongCall("cannot read all of the folder " + file);
    }
  }
}
