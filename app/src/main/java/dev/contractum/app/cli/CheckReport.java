package dev.contractum.app.cli;

import dev.contractum.model.check.run.Report;
import dev.contractum.model.datum.Printer;

/** What the {@code check} command prints. The same seed and attempts give the same lines. */
record CheckReport(Report report, Terminal terminal) {
  static String progress(Report report) {
    Report.Counterexample found = report.counterexample();
    return found != null
        ? "shrinking a counterexample: " + found.size() + " nodes"
        : report.attempts() + " attempts in " + report.time().toSeconds() + " s";
  }

  /** Returns the exit status. */
  int print() {
    report.coverage().forEach(this::printCoverage);
    terminal.line(
        "seed %d attempts %d discarded %d vacuous %d undecided %d"
            .formatted(
                report.seed(),
                report.attempts(),
                report.discarded(),
                report.vacuous(),
                report.undecided()));
    if (report.doubt() != null) {
      terminal.line("smallest undecided: " + report.doubt());
    }
    Report.Counterexample found = report.counterexample();
    if (found != null) {
      printCounterexample(found);
      return Status.FAILED;
    }
    if (report.testedNothing() && report.ending() != Report.Ending.STOPPED) {
      terminal.line(report.complaint());
      return Status.FAILED;
    }
    String extent =
        switch (report.ending()) {
          case EXHAUSTED -> ", which cover every term of the pattern";
          case STOPPED -> ", stopped";
          default -> "";
        };
    terminal.line("no counterexamples in " + report.attempts() + " attempts" + extent);
    return report.ending() == Report.Ending.STOPPED ? Status.INTERRUPTED : Status.OK;
  }

  private void printCoverage(Report.Definition definition) {
    terminal.line(
        "coverage of %s: %d of %d"
            .formatted(definition.name(), definition.rulesUsed(), definition.rules().size()));
    for (Report.Rule rule : definition.rules()) {
      terminal.line("%10s  %s".formatted(rule.terms() == 0 ? "never" : rule.terms(), rule.name()));
    }
  }

  private void printCounterexample(Report.Counterexample found) {
    terminal.line(found.history());
    found.explanation().forEach(terminal::line);
    if (found.error() != null) {
      terminal.errorLine(found.error().render());
    }
    terminal.line("counterexample: " + Printer.write(found.term()));
  }
}
