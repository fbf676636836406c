package dev.contractum.model.check.run;

import dev.contractum.model.api.Model;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Stopped;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One search for a counterexample, on several threads. */
public final class Campaign {
  private static final long LOOK_MILLISECONDS = 100;
  private static final int LAST_LOOKS = 100;

  /** Most faults are found before a second load of the model would be ready. */
  private static final Duration ALONE = Duration.ofMillis(400);

  private final Supplier<Model> loader;
  private final Question question;
  private final Effort effort;
  private final Ledger ledger;
  private final List<Watch> watches = new CopyOnWriteArrayList<>();
  private final CountDownLatch over = new CountDownLatch(1);
  private volatile @Nullable Outline outline;
  private volatile long started;
  private volatile Report.@Nullable Counterexample counterexample;
  private volatile @Nullable Throwable crash;

  /** The loader is called on each thread, and gives a load of the model that no other uses. */
  public Campaign(Supplier<Model> loader, Question question, Effort effort) {
    this.loader = loader;
    this.question = question;
    this.effort = effort;
    ledger = new Ledger(effort.attemptsOfShard());
  }

  /**
   * Waits for the outcome, and meanwhile tells how far it has come. An interrupt ends the run with
   * what it has found, and is cleared.
   *
   * @throws ModelError if the model does not load, or the pattern has no terms
   * @throws Question.Unanswerable if the question does not suit the model
   */
  public Report run(Consumer<Report> progress) {
    try {
      return supervise(progress);
    } catch (InterruptedException e) {
      windDown();
      return report(Report.Ending.STOPPED);
    } finally {
      over.countDown();
      watches.forEach(Watch::cancel);
    }
  }

  private Report supervise(Consumer<Report> progress) throws InterruptedException {
    int threads = 1;
    EngineThreads.create("check", this::work).start();
    while (!over.await(LOOK_MILLISECONDS, TimeUnit.MILLISECONDS)) {
      Duration spent = spent();
      boolean found = ledger.total().ending == Report.Ending.FOUND;
      if (!found && effort.time() != null && spent.compareTo(effort.time()) >= 0) {
        windDown();
        found = ledger.total().ending == Report.Ending.FOUND;
        if (!found) {
          return report(Report.Ending.TIME);
        }
      }
      for (; !found && threads < effort.threads() && spent.compareTo(ALONE) > 0; threads++) {
        EngineThreads.create("check " + threads, this::work).start();
      }
      watches.forEach(watch -> watch.look(effort.patience()));
      progress.accept(report(found ? Report.Ending.SHRINKING : Report.Ending.RUNNING));
    }
    if (crash instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (crash instanceof Error error) {
      throw error;
    }
    return report(Objects.requireNonNull(ledger.total().ending));
  }

  /** Has the batches under way handed in, so that what they have done counts. */
  private void windDown() {
    ledger.close();
    try {
      for (int i = 0; i < LAST_LOOKS && !ledger.settles(LOOK_MILLISECONDS / 10); i++) {
        watches.forEach(watch -> watch.look(Duration.ZERO));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    Watch watch = new Watch();
    watches.add(watch);
    try {
      if (over.getCount() > 0 && EngineThreads.guarded(() -> search(watch))) {
        over.countDown();
      }
    } catch (Stopped e) {
      // The run is over.
    } catch (RuntimeException | Error e) {
      crash = e;
      over.countDown();
    }
  }

  /** Returns true if this thread has brought the run to its end. */
  private boolean search(Watch watch) {
    Searcher searcher = new Searcher(loader.get(), question, effort, ledger, watch);
    if (outline == null) {
      started = System.nanoTime();
      outline = searcher.outline;
    }
    try {
      for (Ledger.Batch batch = ledger.take(); batch != null; batch = ledger.take()) {
        Tally tally = searcher.search(batch);
        ledger.hand(batch, tally);
        if (tally.ending == Report.Ending.FOUND && ledger.endsWith(batch)) {
          searcher.shrink(smaller -> counterexample = smaller);
          return true;
        }
      }
    } catch (InterruptedException e) {
      throw new Stopped();
    }
    Report.Ending ending = ledger.total().ending;
    return ending != null && ending != Report.Ending.FOUND;
  }

  private Duration spent() {
    return outline == null ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - started);
  }

  private Report report(Report.Ending ending) {
    Tally total = ledger.total();
    Outline known = outline;
    return new Report(
        ending,
        effort.seed(),
        total.attempts,
        total.discarded,
        total.vacuous(question.relation() != null),
        total.undecided,
        total.doubt,
        known == null ? List.of() : known.filled(total.counts),
        counterexample,
        spent());
  }
}
