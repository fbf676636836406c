package dev.contractum.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  private Child contractum(String model, String command, String... options)
      throws IOException, InterruptedException {
    List<String> words =
        Child.java(Main.class, command, Files.writeString(folder.resolve("model.rkt"), model));
    words.addAll(List.of(options));
    return Child.run(words);
  }

  @Test
  void aSourceFileOfSixteenMegabytes() throws IOException, InterruptedException {
    String start = START + "'whole\n;";
    String largest = start + "x".repeat(MOST_BYTES - start.length());
    assertThat(contractum(largest, "run")).isEqualTo(new Child(0, "'whole\n"));
    Child over = contractum(largest + "x", "run");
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
    assertThat(contractum(nested(DEEPEST), "run")).isEqualTo(new Child(0, "#t\n100000\n"));
    Child over = contractum(nested(DEEPEST + 1), "run");
    assertThat(over.status()).isEqualTo(1);
    assertThat(over.text()).contains("model.rkt:4:", "100,000");
  }

  @Test
  void recursionOfAMillionAndAHalfCalls() throws IOException, InterruptedException {
    String model =
        START
            + "(define (f n) (if (zero? n) 0 (add1 (f (sub1 n)))))\n(f 1499990)\n"
            + "(with-handlers ([void void]) (f 1500000))";
    Child result = contractum(model, "run");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.text())
        .startsWith("1499990\n")
        .contains("model.rkt:6:0: recursion is too deep: more than 1,500,000 calls");
  }

  @Test
  void theDepthOfRecursionCanBeSet() throws IOException, InterruptedException {
    Path file =
        Files.writeString(folder.resolve("model.rkt"), START + "(define (f) (add1 (f))) (f)");
    List<String> words = Child.java(Main.class, "run", file);
    words.add(1, "-Dcontractum.depth=1000");
    assertThat(Child.run(words).text()).contains("more than 1,000 calls");
  }

  @Test
  void aMetafunctionOfTwoHundredThousandCalls() throws IOException, InterruptedException {
    String model =
        START
            + "(define-metafunction L [(f 1) 1] [(f natural) ,(add1 (term (f ,(sub1 (term natural)))))])\n"
            + "(caching-enabled? #f) (term (f 200000)) (term (f 200001))";
    Child result = contractum(model, "run");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.text())
        .startsWith("200000\n")
        .contains("f: recursion is more than 200000 calls");
  }

  @Test
  void explorationStopsBeforeMemoryRunsOut() throws IOException, InterruptedException {
    String model =
        START
            + "(define grow (reduction-relation L (--> (natural any) (,(add1 (term natural)) ,(range (term natural) (+ (term natural) 1000))))))";
    Child result = contractum(model, "graph", "-r", "grow", "-t", "(0 0)", "--limit", "0");
    assertThat(result.status()).isZero();
    assertThat(result.text())
        .contains("memory")
        .containsPattern("states \\d{3,} edges .* stopped\n$");
  }
}
