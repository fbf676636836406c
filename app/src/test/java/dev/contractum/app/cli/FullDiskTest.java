package dev.contractum.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The system refuses a write half-way: each command says so, and the old file stays whole. */
class FullDiskTest {
  private static final String MODEL =
      """
      #lang racket
      (require contractum/cstream redex)
      (define-language L)
      (define up (reduction-relation L (--> natural ,(modulo (add1 (term natural)) 12))))
      (define pairs (make-Recursive-CStream self (++ (make-Enumerated-CStream 1 '(a b)) (* self self))))
      (define (meaning t) '(error "unbound"))
      """;

  @TempDir Path sources;
  @TempDir Path folder;

  private static Child contractum(Object... words) throws IOException, InterruptedException {
    return Child.run(Child.onFullDisk(Child.java(Main.class, words)));
  }

  @ParameterizedTest
  @CsvSource({
    "graph, -r up -t 0 --layout fast, svg png pdf ps tex dot json",
    "stream, -s pairs --terms 5, gif svg dot",
    "suite generate, -s pairs --meaning meaning --take 50, suite"
  })
  void anExportLeavesTheOldFile(String command, String options, String endings) throws Exception {
    List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.add(Files.writeString(sources.resolve("model.rkt"), MODEL));
    words.addAll(List.of(options.split(" ", -1)));
    List<Path> files = new ArrayList<>();
    for (String ending : endings.split(" ", -1)) {
      Path file = Files.writeString(folder.resolve("out." + ending), "old");
      files.add(file);
      words.addAll(List.of("-o", file));
    }
    Child child = contractum(words.toArray());
    assertThat(child.status()).as(child.text()).isEqualTo(1);
    for (Path file : files) {
      assertThat(child.text()).contains("cannot write " + file + ": File too large");
      assertThat(file).hasContent("old");
    }
    assertThat(folder.toFile().list()).hasSameSizeAs(files);
  }

  /** Half an example would pass for one that the user had changed, and never be replaced. */
  @Test
  void noExampleIsCopiedInPart() throws Exception {
    Child child = contractum("examples", folder);
    assertThat(child.status()).as(child.text()).isEqualTo(1);
    assertThat(child.text()).contains("File too large");
    assertThat(folder).isEmptyDirectory();
  }
}
