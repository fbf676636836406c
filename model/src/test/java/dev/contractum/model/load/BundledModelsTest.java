package dev.contractum.model.load;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.contractum.model.load.BundledModels.Entry;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledModelsTest {
  private final Entry lisp = BundledModels.named("pure-lisp").orElseThrow();

  @Test
  void theIndexListsEveryFileOfTheFolder() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../resources/models"))) {
      assertEquals(
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".rkt"))
              .collect(toSet()),
          Stream.concat(BundledModels.all().stream(), Stream.of(BundledModels.R6RS))
              .flatMap(entry -> entry.files().stream())
              .collect(toSet()));
    }
  }

  @Test
  void theReportsModelIsOfferedOnlyWhereItIsInstalled(@TempDir Path collections)
      throws IOException {
    Map<String, String> environment = Map.of("PLTCOLLECTS", collections.toString());
    assertEquals(BundledModels.all(), BundledModels.available(environment));
    Files.createFile(
        Files.createDirectories(collections.resolve("redex/examples/r6rs")).resolve("r6rs.rkt"));
    assertTrue(BundledModels.available(environment).contains(BundledModels.R6RS));
  }

  @Test
  void everyModelHasAPicture() {
    for (Entry entry : BundledModels.available(System.getenv())) {
      assertTrue(entry.picture().isPresent(), entry.name());
    }
  }

  @Test
  void onlyListedFilesAreRead() {
    assertTrue(BundledModels.read("pure-lisp-stack.rkt").orElseThrow().startsWith("#lang racket"));
    assertEquals(Optional.empty(), BundledModels.read("index.tsv"));
    assertEquals(Optional.empty(), BundledModels.named("pure-lisp-stack"));
  }

  @Test
  void aCopyBringsItsFurtherFilesAndCanBeRepeated(@TempDir Path parent) throws IOException {
    Path folder = parent.resolve("new");
    assertEquals(lisp.text(), Files.readString(lisp.copyTo(folder)));
    assertTrue(Files.exists(folder.resolve("pure-lisp-stack.rkt")));
    assertEquals(folder.resolve("pure-lisp.rkt"), lisp.copyTo(folder));
  }

  @Test
  void aCopyNeverReplacesAnEditedFile(@TempDir Path folder) throws IOException {
    Path edited = Files.writeString(folder.resolve("pure-lisp-stack.rkt"), "mine");
    assertThrows(FileAlreadyExistsException.class, () -> lisp.copyTo(folder));
    assertEquals("mine", Files.readString(edited));
    assertFalse(Files.exists(folder.resolve("pure-lisp.rkt")));
  }
}
