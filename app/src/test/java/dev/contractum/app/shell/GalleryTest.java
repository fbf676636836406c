package dev.contractum.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GalleryTest extends WindowDriver {
  @Test
  void aCardOpensAModelWithItsFurtherFiles() {
    launchModel("#lang racket\n");
    click("#examples-menu", "Gallery…");
    awaitText("#gallery", "a lost update");
    click("#gallery-unordered-scheme");
    await("the example", () -> shell.workspace().documents().size() == 2);
    assertThat(read(() -> shell.workspace().front().get().text().get())).contains("(define bug-1");
    assertThat(shows("#gallery")).isFalse();
    awaitText("#status", "13 terms");
  }
}
