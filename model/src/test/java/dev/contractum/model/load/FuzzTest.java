package dev.contractum.model.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.ModelListener;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import dev.contractum.model.source.Stopped;
import dev.contractum.model.suite.SuiteFile;
import dev.contractum.model.suite.Trial;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Mutates our own models and a suite, and demands that each mutant ends in a result or in a located
 * error. The properties {@code fuzz.seed} and {@code fuzz.rounds} make a longer run.
 */
class FuzzTest {
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 20);

  /**
   * A mutant may well loop; it is stopped after so much processor time, which is a proper ending.
   */
  private static final long PATIENCE_NANOS = 400_000_000;

  private static final List<String> ODD_PARTS =
      List.of(
          "()",
          "...",
          "..._1",
          "_",
          "hole",
          "#f",
          "-1",
          "\"s\"",
          "#:when",
          "#:mode",
          "any_!_1",
          "(x . y)",
          "#(a)",
          ",x",
          ",@x",
          "(in-hole)",
          "-->",
          "::=",
          "else",
          "(... ...)",
          "#'x",
          "(name x)",
          "(where)");
  private static final String ODD_CHARACTERS = "()[]{}\"'`,@#;|\\. \n_λ:0/";

  static List<Path> models() throws IOException {
    List<Path> models = new ArrayList<>();
    for (String name : List.of("amb", "arithmetic", "lambda", "stlc", "threads")) {
      models.add(Path.of("../resources/models", name + ".rkt"));
    }
    for (Path recording : RecordedProgramsTest.recordings()) {
      models.add(Path.of(recording.toString().replaceFirst("out$", "rkt")));
    }
    return models;
  }

  @ParameterizedTest
  @MethodSource("models")
  void aMutantEndsInAResultOrALocatedError(Path file) throws InterruptedException {
    fuzz(Models.read(file), ROUNDS, mutant -> Models.test(mutant, new ModelListener() {}));
  }

  /** A suite that can be read can also be written, and then reads the same. */
  @Test
  void aMutantSuiteIsReadOrRefusedAtAPlace() throws InterruptedException {
    String suite =
        """
        (contractum-suite 1) ; by hand
        (1 ((lambda (x . y) `(,x #\\a "b\\n")) -1/2) (value (-1/2 #\\a "b\\n")))
        (2 (vector '|a b| 1e3 #t) (value #(|a b| 1000.0 #t)))
        (3 (car 'a) (error "not a pair")) #;(4 a (error))
        (5 (let loop () (loop)) (skip "it does not end"))
        """;
    fuzz(
        Source.of("mutant.suite", suite),
        50 * ROUNDS,
        mutant -> {
          List<Trial> trials = SuiteFile.read(mutant);
          assertThat(SuiteFile.read(Source.of("again", SuiteFile.text(trials)))).isEqualTo(trials);
        });
  }

  private static void fuzz(Source original, int rounds, Consumer<Source> use)
      throws InterruptedException {
    List<Span> parts = new ArrayList<>();
    Reader.readModule(original).forms().forEach(form -> collect(form, parts));
    Random random = new Random(SEED);
    List<String> faults = new ArrayList<>();
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      Span place = parts.get(random.nextInt(parts.size()));
      String replacement = replacement(place, parts, random);
      String text =
          original.text().substring(0, place.start())
              + replacement
              + original.text().substring(place.end());
      Throwable ending =
          endingOf(() -> use.accept(new Source(original.name(), original.path(), text)));
      refused += ending instanceof ModelError ? 1 : 0;
      String fault = ending == null ? null : describe(ending);
      if (fault != null) {
        faults.add(
            "%s: with «%s» for «%s»: %s"
                .formatted(place, brief(replacement), brief(place.text()), fault));
      }
    }
    assertThat(faults).isEmpty();
    assertThat(refused).isPositive();
  }

  private static String brief(String text) {
    return text.substring(0, Math.min(40, text.length())).replaceAll("\\s+", " ");
  }

  private static void collect(Syntax syntax, List<Span> parts) {
    if (syntax.span() != null) {
      parts.add(syntax.span());
    }
    syntax.leadingItems().forEach(item -> collect(item, parts));
  }

  private static String replacement(Span place, List<Span> parts, Random random) {
    String text = place.text();
    return switch (random.nextInt(8)) {
      case 0, 1 -> "";
      case 2 -> text + " " + text;
      case 3 -> "(" + text + ")";
      case 4 -> parts.get(random.nextInt(parts.size())).text();
      case 5 -> ODD_PARTS.get(random.nextInt(ODD_PARTS.size()));
      case 6 -> text + " " + ODD_PARTS.get(random.nextInt(ODD_PARTS.size()));
      default ->
          new StringBuilder(text)
              .insert(
                  random.nextInt(text.length() + 1),
                  ODD_CHARACTERS.charAt(random.nextInt(ODD_CHARACTERS.length())))
              .toString();
    };
  }

  /** What the mutant throws, or null. */
  private static Throwable endingOf(Runnable mutant) throws InterruptedException {
    AtomicReference<Throwable> ending = new AtomicReference<>();
    Thread engine =
        EngineThreads.create(
            "mutant",
            () ->
                EngineThreads.guarded(
                    () -> {
                      mutant.run();
                      return true;
                    }));
    engine.setUncaughtExceptionHandler((thread, thrown) -> ending.set(thrown));
    engine.start();
    while (engine.isAlive()
        && ManagementFactory.getThreadMXBean().getThreadCpuTime(engine.getId()) < PATIENCE_NANOS) {
      engine.join(20);
    }
    engine.interrupt();
    engine.join();
    return ending.get();
  }

  /** Null for a proper ending. Running out of stack or heap has no one place. */
  private static String describe(Throwable thrown) {
    if (thrown instanceof ModelError error) {
      boolean proper = error.span() != null || error.kind().endsWith("out-of-memory");
      return proper && !error.diagnostic().render().isEmpty()
          ? null
          : "no place: " + error.getMessage();
    }
    return thrown instanceof Stopped
        ? null
        : thrown
            + " at "
            + Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev."))
                .limit(2)
                .toList();
  }
}
