package dev.contractum.app.bench;

import java.nio.file.Path;
import java.util.List;

/**
 * How often {@code check} finds each bug of the bytecode verifier. A run ends at its first
 * counterexample, and the next starts afresh with the next seed, so no find helps another.
 */
final class VerifierBugs {
  private static final int MOST_FINDS = 10;
  private static final long MOST_ATTEMPTS = 1_000_000;

  private VerifierBugs() {}

  static void print(Path root) {
    Table.begin("bug", "finds", "attempts", "rate", "shortest counterexample");
    for (int bug : List.of(1, 2, 3, 4, 5, 7)) {
      int finds = 0;
      long attempts = 0;
      String shortest = "";
      for (int seed = 1; finds < MOST_FINDS && attempts < MOST_ATTEMPTS; seed++) {
        Run run = check(root, bug, seed, MOST_ATTEMPTS - attempts);
        attempts += Long.parseLong(run.find("seed \\d+ attempts (\\d+)"));
        if (run.output().contains("\ncounterexample: ")) {
          String found = "`" + run.find("counterexample: (.*)") + "`";
          shortest = finds++ == 0 || found.length() < shortest.length() ? found : shortest;
        }
      }
      Table.row(
          Integer.toString(bug),
          Integer.toString(finds),
          Table.number("%,.0f", (double) attempts),
          finds == 0 ? Table.ABSENT : Table.number("1 in %,.0f", (double) attempts / finds),
          shortest);
    }
  }

  private static Run check(Path root, int bug, int seed, long attempts) {
    return Run.of(
        List.of(
            root.resolve("contractum").toString(),
            "check",
            root.resolve("resources/models/bytecode-machine.rkt").toString(),
            "--language=Bytecode",
            "--pattern=e",
            "--property=sound/bug-" + bug + "?",
            "--seed=" + seed,
            "--attempts=" + attempts),
        1);
  }
}
