package dev.contractum.model.check.run;

import dev.contractum.model.check.search.Corpus;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hands out batches of attempts, and adds up their outcomes in order. A batch sees the corpus as it
 * was a fixed number of batches earlier, so the outcome is the same on any number of threads.
 */
final class Ledger {
  static final int BATCH = 32;

  /** The most batches that can be under way at once. */
  private static final int WIDEST = 512;

  /** Attempts from {@code first} up to {@code end}, which may use so many terms of the corpus. */
  record Batch(long number, long first, long end, int known) {}

  final Corpus corpus = new Corpus();
  private final long attempts;
  private final Tally total = new Tally();
  private final Map<Long, Tally> waiting = new HashMap<>();

  /** The size of the corpus after each of the latest batches. */
  private final int[] sizes = new int[2 * WIDEST];

  private long handedOut;
  private long added;
  private volatile boolean closed;

  /** No batch after this one counts. */
  private volatile long last = Long.MAX_VALUE;

  Ledger(long attempts) {
    this.attempts = attempts;
    total.ending = attempts == 0 ? Report.Ending.ATTEMPTS : null;
  }

  /** Waits until the next batch can start; null if there is none. */
  synchronized @Nullable Batch take() throws InterruptedException {
    if (closed || handedOut * BATCH >= attempts) {
      return null;
    }
    long number = handedOut++;
    // Feedback matters most at the start; later, width does.
    long seen = number - Math.min(WIDEST, 3 + number / 16);
    while (added <= seen && counts(number)) {
      wait();
    }
    int known = seen < 0 ? 0 : sizes[(int) (seen % sizes.length)];
    long first = number * BATCH;
    return counts(number)
        ? new Batch(number, first, first + Math.min(BATCH, attempts - first), known)
        : null;
  }

  /** Hands out no more batches; those under way are to be handed in as they are. */
  synchronized void close() {
    closed = true;
  }

  boolean isClosed() {
    return closed;
  }

  /** Waits a moment for the batches under way, and tells whether none is left. */
  synchronized boolean settles(long milliseconds) throws InterruptedException {
    long end = System.nanoTime() + milliseconds * 1_000_000;
    while (total.ending == null && added < handedOut && System.nanoTime() < end) {
      wait(milliseconds);
    }
    return total.ending != null || added == handedOut;
  }

  boolean counts(long number) {
    return number <= last;
  }

  synchronized void hand(Batch batch, Tally tally) {
    if (tally.ending == null && batch.end == attempts && !closed) {
      tally.ending = Report.Ending.ATTEMPTS;
    }
    if (tally.ending != null) {
      last = Math.min(last, batch.number);
    }
    waiting.put(batch.number, tally);
    while (total.ending == null && waiting.containsKey(added)) {
      Tally next = Objects.requireNonNull(waiting.remove(added));
      total.add(next);
      next.discoveries.forEach(corpus::add);
      sizes[(int) (added++ % sizes.length)] = corpus.size();
    }
    if (total.ending != null) {
      last = added - 1;
    }
    notifyAll();
  }

  /** Waits for the batches before this one, and tells whether the run ends with it. */
  synchronized boolean endsWith(Batch batch) throws InterruptedException {
    while (total.ending == null) {
      wait();
    }
    return last == batch.number;
  }

  /** The total so far. */
  synchronized Tally total() {
    Tally copy = new Tally();
    copy.add(total);
    return copy;
  }
}
