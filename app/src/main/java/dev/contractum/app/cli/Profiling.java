package dev.contractum.app.cli;

import dev.contractum.model.api.Cost;
import dev.contractum.model.api.Profiler;
import java.util.Locale;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --profile} option, and the table that it prints. */
final class Profiling {
  private static final String ROW = "%10s %10s %10s  %s";

  private final Profiler profiler = new Profiler();

  @Option(
      names = "--profile",
      description = "List each rule's and clause's attempts, successes and time, on stderr.")
  private boolean wanted;

  @Nullable Profiler profiler() {
    return wanted ? profiler : null;
  }

  /** Does a command's work, and reports however that ends. */
  int around(Terminal terminal, IntSupplier work) {
    try {
      return work.getAsInt();
    } finally {
      if (wanted) {
        report(terminal);
      }
    }
  }

  private void report(Terminal terminal) {
    terminal.errorLine(ROW.formatted("ms", "attempts", "successes", "rule or clause"));
    for (Cost cost : profiler.costs()) {
      String time = String.format(Locale.ROOT, "%.1f", cost.nanoseconds() / 1e6);
      String place = cost.span() == null ? "" : "  " + cost.span();
      terminal.errorLine(
          ROW.formatted(time, cost.attempts(), cost.successes(), cost.clause() + place));
    }
  }
}
