package dev.contractum.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How a process of a test's own ended, and all that it printed. */
public record Child(int status, String text) {
  /** The words that run a class of the product or of the tests, with the heap capped. */
  public static List<String> java(Class<?> main, Object... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    for (Object argument : arguments) {
      words.add(argument.toString());
    }
    return words;
  }

  /** The words that run a command whose writes fail after 512 bytes, as when the disk fills up. */
  public static List<String> onFullDisk(List<String> command) {
    assumeShell();
    List<String> words = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh"));
    words.addAll(command);
    return words;
  }

  public static void assumeShell() {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a Unix shell");
  }

  public static Child run(List<String> command) throws IOException, InterruptedException {
    return run(new ProcessBuilder(command));
  }

  /** Waits for the end. No child may print a Java stack trace. */
  public static Child run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(text).doesNotContain("\tat ");
    return new Child(process.waitFor(), text);
  }
}
