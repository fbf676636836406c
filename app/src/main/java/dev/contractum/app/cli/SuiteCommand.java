package dev.contractum.app.cli;

import dev.contractum.model.api.Model;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.source.AtomicFiles;
import dev.contractum.model.source.Stopped;
import dev.contractum.model.suite.Expectation;
import dev.contractum.model.suite.Generator;
import dev.contractum.model.suite.SuiteFile;
import dev.contractum.model.suite.SuiteRun;
import dev.contractum.model.suite.Trial;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "suite", description = "Generate a validation suite, or run one on a Scheme.")
final class SuiteCommand {
  private SuiteCommand() {}

  static CommandLine create(Terminal terminal) {
    return new CommandLine(new SuiteCommand())
        .addSubcommand(new Generate(terminal))
        .addSubcommand(new Run(terminal));
  }

  @Command(
      name = "generate",
      description = "Write programs in order of cost, each with what it must do.",
      sortOptions = false,
      abbreviateSynopsis = true,
      footer = "%nWith --scheme the programs are run as they come, and -o may be left out.")
  static final class Generate implements Callable<Integer> {
    private static final int PROGRESS_EVERY = 500;

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The model.")
    private Path file = Path.of("");

    @Mixin private StreamChoice choice = new StreamChoice();

    @Option(
        names = "--meaning",
        paramLabel = "FUNCTION",
        required = true,
        description = "Takes a program to " + Expectation.FORMS + ".")
    private String meaning = "";

    @Option(names = "--take", paramLabel = "N", required = true, description = "How many programs.")
    private long take;

    @Option(
        names = {"-o", "--output"},
        paramLabel = "SUITE",
        description = "The file to write.")
    private @Nullable Path output;

    @Mixin private SchemeOptions scheme = new SchemeOptions();

    Generate(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      check();
      SuiteRun run = scheme.isGiven() ? scheme.start() : null;
      Model model = ModelFiles.load(file, List.of(), new Printing(terminal));
      if (!(model.value(meaning) instanceof Procedure function && function.accepts(1))) {
        throw new WrongCall(meaning + " is not a function of one argument in " + file);
      }
      List<Trial> trials = new ArrayList<>();
      boolean stopped = false;
      try {
        Generator.generate(
            choice.stream(model), function::call, take, trial -> add(trial, trials, run));
        if (run != null) {
          run.finish();
        }
      } catch (Stopped e) {
        // The programs so far are still worth their file and their report.
        Thread.interrupted();
        stopped = true;
      }
      boolean written = output == null || write(trials, output);
      terminal.line(summary(trials));
      int status = run == null ? Status.OK : scheme.report(run, terminal);
      return stopped ? Status.INTERRUPTED : written ? status : Status.FAILED;
    }

    private void check() {
      if (take < 1) {
        throw new WrongCall("--take must be 1 or more");
      }
      if (output == null && !scheme.isGiven()) {
        throw new WrongCall("give -o SUITE to write the programs, or --scheme COMMAND to run them");
      }
      Path folder = output == null ? null : output.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        throw new WrongCall("cannot write " + output + ": there is no folder " + folder);
      }
    }

    private void add(Trial trial, List<Trial> trials, @Nullable SuiteRun run) {
      trials.add(trial);
      if (trials.size() % PROGRESS_EVERY == 0) {
        terminal.progress(trials.size() + " programs, cost " + trial.cost());
      }
      if (run != null) {
        run.add(trial);
      }
    }

    private boolean write(List<Trial> trials, Path suite) {
      try {
        AtomicFiles.write(suite, SuiteFile.text(trials).getBytes(StandardCharsets.UTF_8));
        return true;
      } catch (IOException e) {
        terminal.errorLine("contractum: cannot write " + suite + ": " + AtomicFiles.reason(e));
        return false;
      }
    }

    private static String summary(List<Trial> trials) {
      return "programs %d values %d errors %d skipped %d"
          .formatted(
              trials.size(),
              count(trials, Expectation.Value.class),
              count(trials, Expectation.Failure.class),
              count(trials, Expectation.Skip.class));
    }

    private static long count(List<Trial> trials, Class<? extends Expectation> kind) {
      return trials.stream().map(Trial::expectation).filter(kind::isInstance).count();
    }
  }

  @Command(
      name = "run",
      description = "Run a suite on an implementation of Scheme.",
      sortOptions = false,
      abbreviateSynopsis = true)
  static final class Run implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "SUITE", description = "A file from suite generate.")
    private Path file = Path.of("");

    @Mixin private SchemeOptions scheme = new SchemeOptions();

    Run(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      SuiteRun run = scheme.start();
      List<Trial> trials = SuiteFile.read(ModelFiles.read(file));
      run.setProgress(() -> terminal.progress(run.tally()));
      try {
        trials.forEach(run::add);
        run.finish();
      } catch (Stopped e) {
        Thread.interrupted();
        scheme.report(run, terminal);
        return Status.INTERRUPTED;
      }
      return scheme.report(run, terminal);
    }
  }
}
