package dev.contractum.app.cli;

import dev.contractum.model.api.Example;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.load.TracesOptions;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import dev.contractum.viz.export.ExportFormat;
import java.nio.file.Path;

/**
 * Writes the picture that a model's {@code traces/ps} call asks for. Only {@code run} and {@code
 * test} do so.
 */
final class TracesFile {
  private TracesFile() {}

  /** Returns false if the example asks for no file. */
  static boolean writeIfAsked(Example example, Terminal terminal) {
    Object name = example.options().get("file");
    if (name != null) {
      write(example, Path.of(Printer.display(name)), terminal);
    }
    return name != null;
  }

  private static void write(Example example, Path file, Terminal terminal) {
    if (ExportFormat.of(file) == null) {
      throw failure(example, "cannot tell the format of " + file)
          .withHint("end its name in .ps, .pdf or .svg");
    }
    TracesOptions options = new TracesOptions(example.options());
    Explorer explorer = new Explorer(options.restrict(example.relation()));
    options.configure(explorer);
    example.terms().forEach(explorer::addRoot);
    Diagnostic error = explorer.expandAll(options.cutoff(GraphCommand.DEFAULT_LIMIT)).error();
    Stopped.check();
    if (error != null) {
      throw new ModelError(ModelError.FAIL, error.message())
          .at(error.span())
          .withHint(error.hint());
    }
    if (!new Outputs()
        .write(new GraphDrawing().scene(explorer.snapshot(), options), file, terminal)) {
      throw failure(example, "the picture was not written");
    }
  }

  private static ModelError failure(Example example, String message) {
    return new ModelError(ModelError.FAIL, example.caller() + ": " + message).at(example.span());
  }
}
