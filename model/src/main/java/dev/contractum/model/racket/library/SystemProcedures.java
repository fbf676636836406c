package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Values;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.source.Deadline;
import dev.contractum.model.source.Exited;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** Time, randomness and what little a model may know of its surroundings. */
public final class SystemProcedures {
  static final String NAMES =
      """
      racket/base 0-3: random
      racket/base 1: random-seed pseudo-random-generator? getenv thread thread? thread-wait
      racket/base 1: kill-thread thread-dead? thread-running? sync
      racket/base 2: sync/timeout
      racket/base 0: make-pseudo-random-generator current-seconds current-milliseconds version
      racket/base 0: current-inexact-milliseconds current-inexact-monotonic-milliseconds
      racket/base 0: current-gc-milliseconds
      racket/base 0-1: current-process-milliseconds current-memory-use collect-garbage sleep exit
      racket/base 2: time-apply
      racket/base value: current-pseudo-random-generator current-command-line-arguments
      racket/base value: error-print-width print-graph print-struct print-hash-table
      racket/base value: print-as-expression print-reader-abbreviations print-pair-curly-braces
      racket/base value: read-accept-reader read-accept-lang read-case-sensitive
      contractum/private/deadline 3: call-by-deadline
      """;

  private static final class Generator {
    final Random random = new Random();

    @Override
    public String toString() {
      return "#<pseudo-random-generator>";
    }
  }

  private SystemProcedures() {}

  /** The model's source of randomness, which {@code random-seed} seeds. */
  public static Random generator(Host host) {
    return ((Generator) Procedures.named("current-pseudo-random-generator", host).call()).random;
  }

  static Object run(Call a) {
    return switch (a.name) {
      case "random" -> random(a);
      case "random-seed" -> {
        generator(a.host).setSeed(a.index(0));
        yield Constant.VOID;
      }
      case "make-pseudo-random-generator" -> new Generator();
      case "pseudo-random-generator?" -> a.get(0) instanceof Generator;
      case "current-pseudo-random-generator" ->
          new Parameter(
              a.name,
              new Generator(),
              value -> a.with(value).as(0, Generator.class, "pseudo-random-generator?"));
      case "current-command-line-arguments" ->
          new Parameter(a.name, new Vec(a.host.arguments().toArray(new Object[0])));
      case "current-seconds" -> System.currentTimeMillis() / 1000;
      case "current-milliseconds" -> System.currentTimeMillis();
      case "current-inexact-milliseconds" -> {
        java.time.Instant now = java.time.Instant.now();
        yield now.getEpochSecond() * 1e3 + now.getNano() / 1e6;
      }
      case "current-inexact-monotonic-milliseconds" -> System.nanoTime() / 1e6;
      case "current-process-milliseconds" -> System.nanoTime() / 1_000_000;
      case "current-gc-milliseconds" -> 0L;
      case "current-memory-use" ->
          Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
      case "time-apply" -> {
        long start = System.nanoTime();
        Object results = Lists.of(Values.in(a.procedure(0).apply(a.items(1).toArray())));
        long elapsed = (System.nanoTime() - start) / 1_000_000;
        yield Values.of(results, elapsed, elapsed, 0L);
      }
      case "call-by-deadline" -> {
        Object result = Deadline.within(a.inexact(0), a.procedure(1)::call);
        yield result != null ? result : a.procedure(2).call();
      }
      case "sleep" -> sleep(a.has(0) ? a.inexact(0) : 0);
      case "exit" ->
          throw new Exited(
              a.get(0, 0L) instanceof Long status && status > 0 && status < 256
                  ? status.intValue()
                  : 0);
      case "version" -> "8.7";
      case "getenv" -> Objects.<Object>requireNonNullElse(System.getenv(a.string(0)), false);
      case "thread" -> runThread(a);
      case "thread?", "thread-dead?" -> Opaque.is(a.get(0), "thread");
      case "sync", "sync/timeout" -> {
        if (!Opaque.is(a.get(a.count() - 1), "thread")) {
          throw a.wrong(a.count() - 1, "thread?");
        }
        yield a.get(a.count() - 1);
      }
      case "thread-running?" -> false;
      case "collect-garbage", "thread-wait", "kill-thread" -> Constant.VOID;
      case "error-print-width" -> new Parameter(a.name, 256L);
      case "print-struct", "print-hash-table", "print-as-expression", "read-case-sensitive" ->
          new Parameter(a.name, true);
      case "print-graph",
          "print-reader-abbreviations",
          "print-pair-curly-braces",
          "read-accept-reader",
          "read-accept-lang" ->
          new Parameter(a.name, false);
      default -> throw a.unknown();
    };
  }

  private static Object random(Call a) {
    int count = a.count();
    Random random = count > 0 && a.get(count - 1) instanceof Generator given ? given.random : null;
    if (random == null) {
      random = generator(a.host);
    } else {
      count--;
    }
    if (count == 0) {
      return random.nextDouble();
    }
    BigInteger least = count > 1 ? a.big(0) : BigInteger.ZERO;
    double width = a.big(count - 1).subtract(least).doubleValue();
    if (width < 1 || width > 4294967087.0) {
      throw a.wrong(
          count - 1,
          count > 1
              ? "an integer above the first, by at most 4294967087"
              : "(or/c (integer-in 1 4294967087) pseudo-random-generator?)");
    }
    return Arithmetic.add(Numbers.integer(least), random.nextLong((long) width));
  }

  private static Object sleep(double seconds) {
    // Parking leaves an interrupt set; setting it again would count as a second one.
    long start = System.nanoTime();
    long nanos = (long) (seconds * 1e9);
    for (long left = nanos; left > 0; left = nanos - (System.nanoTime() - start)) {
      LockSupport.parkNanos(left);
      Stopped.check();
    }
    return Constant.VOID;
  }

  /** A model has one thread, so another runs to its end at once; its error is only shown. */
  private static Object runThread(Call a) {
    Procedure work = a.procedure(0);
    try {
      work.call();
    } catch (ModelError e) {
      a.host.errorOutput().write(e.diagnostic().render() + "\n");
    }
    return new Opaque("thread");
  }
}
