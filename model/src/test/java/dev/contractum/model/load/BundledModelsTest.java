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
          BundledModels.all().stream().flatMap(entry -> entry.files().stream()).collect(toSet()));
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
