package dev.contractum.model.relation;

import dev.contractum.model.pattern.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How often each rule and clause was tried and succeeded, and how long it took. */
public final class Profile {
  /** The figures of one clause. Its time leaves out the clauses that it called. */
  public static final class Entry {
    private final Clause clause;
    private long attempts;
    private long successes;
    private long nanoseconds;

    Entry(Clause clause) {
      this.clause = clause;
    }

    public Clause clause() {
      return clause;
    }

    public long attempts() {
      return attempts;
    }

    public long successes() {
      return successes;
    }

    public long nanoseconds() {
      return nanoseconds;
    }
  }

  private final Map<Clause, Entry> entries = new LinkedHashMap<>();
  private long spentInCallees;

  Profile() {}

  /** The clauses that were tried, the costliest first. */
  public List<Entry> entries() {
    List<Entry> sorted = new ArrayList<>(entries.values());
    sorted.sort(Comparator.comparingLong(Entry::nanoseconds).reversed());
    return sorted;
  }

  boolean run(Clause clause, Program program, Object[] links, Object subject, Sink sink) {
    Entry entry = entries.computeIfAbsent(clause, Entry::new);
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
