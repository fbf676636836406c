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
