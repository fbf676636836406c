package dev.contractum.app.cli;

import dev.contractum.model.datum.Printer;
import dev.contractum.model.suite.Driver;
import dev.contractum.model.suite.SuiteRun;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the implementation on which a suite runs, and the report of that run. */
final class SchemeOptions {
  private static final double LONGEST_TIMEOUT = 86_400;

  @Option(
      names = "--scheme",
      paramLabel = "COMMAND",
      description =
          "guile, chezscheme, racket, or any command that reads Scheme from its standard input or from the file {}.")
  private @Nullable String command;

  @Option(
      names = "--driver",
      paramLabel = "FILE",
      description = "Scheme code that redefines suite-eval or other parts of the driver.")
  private @Nullable Path driver;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "For each program (default 5).")
  private double timeout = 5;

  @Option(
      names = "--show",
      paramLabel = "N",
      description = "Most disagreements to print (default 20).")
  private int show = 20;

  boolean isGiven() {
    return command != null;
  }

  SuiteRun start() {
    if (command == null || command.isBlank()) {
      throw new WrongCall("--scheme COMMAND must name an implementation, such as guile");
    }
    if (!(timeout > 0 && timeout <= LONGEST_TIMEOUT) || show < 0) {
      throw new WrongCall("--timeout must be above 0 and at most a day, and --show 0 or more");
    }
    String overrides = driver == null ? "" : ModelFiles.read(driver).text();
    return new SuiteRun(Driver.of(command, overrides), Duration.ofMillis((long) (timeout * 1000)));
  }

  /** Prints the smallest disagreements and the tally, and returns the exit status. */
  int report(SuiteRun run, Terminal terminal) {
    List<SuiteRun.Disagreement> found = run.disagreements();
    for (SuiteRun.Disagreement one : found.subList(0, Math.min(show, found.size()))) {
      terminal.line(one.trial().cost() + "\t" + Printer.write(one.trial().program()));
      terminal.line("\texpected " + one.expected() + ", but it " + one.actual());
    }
    if (found.size() > show) {
      terminal.line("… and " + (found.size() - show) + " more; --show N prints them");
    }
    if (run.breakdown() != null) {
      terminal.errorLine("contractum: " + run.breakdown());
    } else if (run.passed() + run.failed() == 0) {
      terminal.errorLine("contractum: no program was checked");
    }
    terminal.line(run.tally());
    return run.failed() == 0 && run.passed() > 0 ? Status.OK : Status.FAILED;
  }
}
