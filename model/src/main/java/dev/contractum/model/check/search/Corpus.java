package dev.contractum.model.check.search;

import dev.contractum.model.check.generate.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The terms worth mutating: each was the first to have some feature, or clearly smaller than the
 * first. It only grows, so a count of its terms names an earlier state. Any thread may read it.
 */
public final class Corpus {
  private static final int LARGEST_TERM = 150;

  /** A term that no model has seen, with what it made the model do. */
  public static final class Entry {
    final Object term;
    final int size;
    final char[] features;
    final boolean tookStep;

    private Entry(Object term, int size, char[] features, boolean tookStep) {
      this.term = term;
      this.size = size;
      this.features = features;
      this.tookStep = tookStep;
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  /** For each feature, the size of the smallest term that has it; 0 for none. It only falls. */
  private final int[] smallest = new int[Probe.FEATURES];

  /** The entry for a term that the probe has just watched; null if it brings nothing new. */
  public @Nullable Entry consider(Object term, Probe probe) {
    int size = Terms.size(term, LARGEST_TERM);
    char[] features = probe.features();
    return size <= LARGEST_TERM && isNew(size, features)
        ? new Entry(Terms.copy(term), size, features, probe.tookStep())
        : null;
  }

  private synchronized boolean isNew(int size, char[] features) {
    for (int feature : features) {
      if (smallest[feature] == 0 || size * 5 < smallest[feature] * 4) {
        return true;
      }
    }
    return false;
  }

  public synchronized void add(Entry entry) {
    if (isNew(entry.size, entry.features)) {
      entries.add(entry);
      for (int feature : entry.features) {
        int known = smallest[feature];
        smallest[feature] = known == 0 ? entry.size : Math.min(known, entry.size);
      }
    }
  }

  public synchronized int size() {
    return entries.size();
  }

  synchronized Entry get(int index) {
    return entries.get(index);
  }
}
