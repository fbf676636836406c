package dev.contractum.app.cli;

import dev.contractum.model.source.EngineThreads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Uses the common commands once, so that the launcher can record their classes in a class-data
 * archive. It writes only to a folder of its own, which it removes.
 */
public final class Rehearsal {
  private static final List<String> MODELS = List.of("lambda", "threads", "stlc");

  /** Redex's own ways of testing, on properties that hold and on one whose failure is shrunk. */
  private static final String TESTING =
      """
      #lang racket
      (require redex/reduction-semantics "stlc.rkt")
      (random-seed 1)
      (redex-check Stlc e (sound? (term e)) #:attempts 200)
      (redex-check Stlc e (or (not (type-of (term e))) (< (length (flatten (term e))) 9)))
      (redex-check Stlc #:satisfying (⊢ () e τ) (not (pair? (term τ))) #:print? #f)
      (check-reduction-relation step (λ (term) (let/ec return (return #t))) #:attempts 2)
      (printf "~a ~s~n" (current-inexact-milliseconds) (generate-term Stlc e 3))
      """;

  private Rehearsal() {}

  public static void main(String[] unused) throws IOException {
    System.setProperty("java.awt.headless", "true");
    Path folder = Files.createTempDirectory("contractum");
    try {
      call("examples", folder.toString());
      for (String name : MODELS) {
        String model = folder.resolve(name + ".rkt").toString();
        call("test", model);
        call("run", model);
        call("graph", model, "-o", folder.resolve("graph.svg").toString());
      }
      String typed = folder.resolve("stlc.rkt").toString();
      call("check", typed, "--pattern=e", "--property=sound?", "--attempts=600", "--seed=1");
      call("check", typed, "--pattern=e", "--property=progress", "--seed=1");
      call("run", Files.writeString(folder.resolve("testing.rkt"), TESTING).toString());
      call(
          "graph",
          folder.resolve("amb.rkt").toString(),
          "-o",
          folder.resolve("graph.png").toString());
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void call(String... words) {
    Terminal terminal = new Terminal(System.out, System.err, false);
    EngineThreads.call(
        () -> {
          new Invocation(List.of(words), terminal).run();
          return true;
        });
  }
}
