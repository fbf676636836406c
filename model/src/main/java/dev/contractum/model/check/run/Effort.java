package dev.contractum.model.check.run;

import dev.contractum.model.check.search.Mixer;
import java.time.Duration;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * How to search, and for how long. The threads have no bearing on which terms are tried.
 *
 * @param attempts of the whole run, over all its shards
 * @param time null for no limit
 * @param shard counts from 0; it makes every {@code shards}th attempt
 * @param patience how long one attempt may take before it is given up
 */
public record Effort(
    Mixer.Generator generator,
    long seed,
    long attempts,
    @Nullable Duration time,
    int shard,
    int shards,
    int threads,
    Duration patience) {
  public static final long DEFAULT_ATTEMPTS = 100_000;
  public static final long ENDLESS = Long.MAX_VALUE;
  public static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(10);

  /** A whole run, on all cores. */
  public static Effort of(
      Mixer.Generator generator, long seed, long attempts, @Nullable Duration time) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Effort(generator, seed, attempts, time, 0, 1, cores, DEFAULT_PATIENCE);
  }

  /** A seed that is short enough to type again. */
  public static long anySeed() {
    return new SplittableRandom().nextInt(1_000_000);
  }

  /** The share of the run that is done, from 0 to 1; negative if the run has no end. */
  public double doneBy(Report report) {
    double ofAttempts =
        attempts == ENDLESS
            ? -1
            : (double) report.attempts() / (double) Math.max(1, attemptsOfShard());
    return time == null
        ? ofAttempts
        : Math.max(ofAttempts, (double) report.time().toMillis() / (double) time.toMillis());
  }

  long attemptsOfShard() {
    return attempts / shards + (shard < attempts % shards ? 1 : 0);
  }

  /** The number in the whole run of one of this shard's attempts. */
  long numberOf(long attempt) {
    return attempt * shards + shard;
  }
}
