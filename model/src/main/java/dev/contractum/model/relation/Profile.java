package dev.contractum.model.relation;

import dev.contractum.model.api.Cost;
import dev.contractum.model.pattern.Program;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How often each rule and clause was tried and succeeded, and how long it took. */
public final class Profile {
  private static final class Entry {
    long attempts;
    long successes;
    long nanoseconds;
  }

  private final Map<Clause, Entry> entries = new LinkedHashMap<>();
  private long spentInCallees;

  Profile() {}

  /** The figures of each rule and clause of the model that was tried. */
  public List<Cost> costs() {
    List<Cost> costs = new ArrayList<>();
    entries.forEach(
        (clause, entry) -> {
          String name =
              clause.description().isEmpty() ? "a closure's context" : clause.description();
          costs.add(
              new Cost(
                  name, clause.rule().span(), entry.attempts, entry.successes, entry.nanoseconds));
        });
    return costs;
  }

  boolean run(Clause clause, Program program, Object[] links, Object subject, Sink sink) {
    Entry entry = entries.computeIfAbsent(clause, untried -> new Entry());
    long outerCallees = spentInCallees;
    int earlierSuccesses = sink.successes;
    spentInCallees = 0;
    long start = System.nanoTime();
    try {
      return program.run(links, subject, sink);
    } finally {
      long spent = System.nanoTime() - start;
      entry.attempts++;
      entry.successes += sink.successes > earlierSuccesses ? 1 : 0;
      entry.nanoseconds += spent - spentInCallees;
      spentInCallees = outerCallees + spent;
    }
  }
}
