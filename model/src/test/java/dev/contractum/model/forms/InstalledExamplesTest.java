package dev.contractum.model.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.contractum.model.api.TestResult;
import dev.contractum.model.load.Models;
import dev.contractum.model.load.Transcript;
import dev.contractum.model.racket.module.CollectionFolders;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Source;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example models that come with Redex run unchanged, with the counts of {@code raco test}. */
class InstalledExamplesTest {
  private static Path example(String name) {
    Path file = new CollectionFolders(System.getenv()).find("redex/examples/" + name);
    assumeTrue(file != null, "Racket's Redex examples are not installed");
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "cbn-letrec.rkt, 22",
    "cont-mark-transform/CMT-test.rkt, 42",
    "cont-mark-transform/SL-semantics-test.rkt, 60",
    "cont-mark-transform/TL-semantics-test.rkt, 3",
    "contracts.rkt, 36",
    "define-judgment-form/multi-val.rkt, 9",
    "define-judgment-form/sos.rkt, 2",
    "define-judgment-form/typing-rules-no-ellipses.rkt, 2",
    "define-judgment-form/typing-rules.rkt, 2",
    "lazy-with-binding.rkt, 20",
    "lazy.rkt, 41",
    "let-poly.rkt, 82",
    "letrec.rkt, 25",
    "list-machine/test.rkt, 47",
    "pi-calculus.rkt, 32",
    "poly-stlc.rkt, 28",
    "racket-machine/reduction-test.rkt, 90",
    "racket-machine/verification-test.rkt, 116",
    "rbtrees.rkt, 5",
    "stlc+lists+subst.rkt, 54",
    "stlc+lists-with-binding.rkt, 50",
    "stlc+lists.rkt, 50",
    "stlc.rkt, 39",
    "subst.rkt, 15"
  })
  void passesItsTests(String name, int count) {
    Source source = Models.read(example(name));
    Transcript transcript = new Transcript();
    EngineThreads.call(
        () -> {
          Models.test(source, transcript);
          return true;
        });
    assertThat(transcript.tests).hasSize(count).allMatch(TestResult::passed);
  }

  @Test
  void delimitedControlPasses() {
    assertThat(Transcript.of(Models.read(example("delim-cont/test.rkt"))).output)
        .contains("All 71 tests passed");
  }

  @Test
  void theR6rsSuitePasses() {
    example("r6rs/r6rs-tests.rkt");
    assertThat(Transcript.of("(require redex/examples/r6rs/r6rs-tests) (main)").output)
        .contains("333 tests, all passed\nverified that 6931");
  }
}
