package dev.contractum.app.cli;

import dev.contractum.model.load.BundledModels;
import dev.contractum.model.source.AtomicFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "examples", description = "List the bundled models, or copy them into a folder.")
final class ExamplesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "It is made if need be.")
  @Nullable Path folder;

  ExamplesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<BundledModels.Entry> entries = BundledModels.all();
    int width = entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(0);
    int status = Status.OK;
    for (BundledModels.Entry entry : entries) {
      if (folder == null) {
        terminal.line(
            entry.name() + " ".repeat(width + 2 - entry.name().length()) + entry.summary());
        continue;
      }
      try {
        terminal.line(entry.copyTo(folder).toString());
      } catch (IOException e) {
        Path target = folder.resolve(entry.fileName());
        terminal.errorLine("contractum: did not write " + target + ": " + AtomicFiles.reason(e));
        status = Status.FAILED;
      }
    }
    return status;
  }
}
