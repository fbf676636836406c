package dev.contractum.app.cli;

import dev.contractum.model.load.Models;
import dev.contractum.model.source.EngineThreads;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Uses the common commands once, so that the launcher can record their classes in a class-data
 * archive. It writes only to a folder of its own, which it removes.
 */
public final class Rehearsal {
  private static final List<String> MODELS = List.of("lambda", "threads", "stlc");

  private Rehearsal() {}

  public static void main(String[] unused)
      throws IOException, URISyntaxException, ClassNotFoundException {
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
      call("run", copy("testing.rkt", folder));
      call("test", copy("everyday.rkt", folder));
      loadTheRestOfTheEngine();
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

  private static String copy(String program, Path folder) throws IOException {
    try (InputStream text = Rehearsal.class.getResourceAsStream("rehearsal/" + program)) {
      Files.copy(text, folder.resolve(program));
    }
    return folder.resolve(program).toString();
  }

  /** Any model may need any of these classes, and one that is not archived costs a millisecond. */
  private static void loadTheRestOfTheEngine()
      throws IOException, URISyntaxException, ClassNotFoundException {
    File jar = new File(Models.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (JarFile classes = new JarFile(jar)) {
      for (JarEntry entry : Collections.list(classes.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.endsWith(".class")) {
          Class.forName(
              name.substring(0, name.lastIndexOf('.')), false, Models.class.getClassLoader());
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
