package dev.contractum.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit, just under and just over, in a process of its own whose heap is capped. */
class LimitsTest {
  private static final String START =
      "#lang racket\n(require redex/reduction-semantics)\n(define-language L (e ::= z (s e)))\n";
  private static final int MOST_BYTES = 16 << 20;
  private static final int DEEPEST = 100_000;

  @TempDir Path folder;

  private record Result(int status, String text) {}

  private Result contractum(String model, String command, String... options)
      throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("model.rkt"), model);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words =
        new ArrayList<>(
            List.of(
                java,
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
    words.addAll(List.of(Main.class.getName(), command, file.toString()));
    words.addAll(List.of(options));
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(text).doesNotContain("\tat ");
    return new Result(process.waitFor(), text);
  }

  @Test
  void aSourceFileOfSixteenMegabytes() throws IOException, InterruptedException {
    String start = START + "'whole\n;";
    String largest = start + "x".repeat(MOST_BYTES - start.length());
    assertThat(contractum(largest, "run")).isEqualTo(new Result(0, "'whole\n"));
    Result over = contractum(largest + "x", "run");
    assertThat(over.status()).isEqualTo(1);
    assertThat(over.text()).contains("limit of 16 MB");
  }

  private static String nested(int depth) {
    int inside = depth - 2;
    return START
        + "(redex-match? L e (term "
        + "(s ".repeat(inside)
        + "z"
        + ")".repeat(inside)
        + "))\n"
        + "(add1 ".repeat(depth)
        + "0"
        + ")".repeat(depth);
  }

  @Test
  void nestingOfAHundredThousand() throws IOException, InterruptedException {
    assertThat(contractum(nested(DEEPEST), "run")).isEqualTo(new Result(0, "#t\n100000\n"));
    Result over = contractum(nested(DEEPEST + 1), "run");
    assertThat(over.status()).isEqualTo(1);
    assertThat(over.text()).contains("model.rkt:4:", "100,000");
  }

  @Test
  void recursionIsBoundedByMemory() throws IOException, InterruptedException {
    String model =
        START + "(define (f n) (if (zero? n) 0 (add1 (f (sub1 n)))))\n(f 1000000)\n(f -1)";
    Result result = contractum(model, "run");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.text()).startsWith("1000000\n").contains("model.rkt:6:0: ");
  }

  @Test
  void explorationStopsBeforeMemoryRunsOut() throws IOException, InterruptedException {
    String model =
        START
            + "(define grow (reduction-relation L (--> (natural any) (,(add1 (term natural)) ,(range (term natural) (+ (term natural) 1000))))))";
    Result result = contractum(model, "graph", "-r", "grow", "-t", "(0 0)", "--limit", "0");
    assertThat(result.status()).isZero();
    assertThat(result.text())
        .contains("memory")
        .containsPattern("states \\d{3,} edges .* stopped\n$");
  }
}
