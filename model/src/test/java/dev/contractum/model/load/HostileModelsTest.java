package dev.contractum.model.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.ModelListener;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Stopped;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models that never end can be stopped, and none reaches outside. */
class HostileModelsTest {
  private static final String START =
      "#lang racket\n(require redex/reduction-semantics)\n(define-language L)\n";

  /** Each prints when it is about to start its endless part; a failure here is a hang. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 (let loop () (loop))",
        "1 (define (f) (f)) (f)",
        "1 (for ([i (in-naturals)]) i)",
        "1 (with-handlers ([void void]) (let loop () (loop)))",
        "(let loop () (display \"flood\") (loop))",
        "(begin-for-syntax (display 1)) (define-syntax (m stx) (let loop () (loop))) (m)",
        "1 (apply-reduction-relation* (reduction-relation L (--> any (any any))) 0)",
        "(define big (for/fold ([t 0]) ([i 200]) (list t t))) 1 (equal? big (for/fold ([t 0]) ([i 200]) (list t t)))",
        "(define big (for/fold ([t 0]) ([i 200]) (list t t))) 1 (format \"~a\" big)",
        "(define big (for/fold ([t 0]) ([i 200]) (list t t))) 1 (variable-not-in big 'x)",
        "(define big (for/fold ([t 0]) ([i 200]) (list t t))) 1 (flatten big)",
        "(define l (range 500)) 1 (redex-match L (any_1 ... any_2 ... any_3 ... any_4 ... any_5 ... (side-condition any #f)) l)",
        "(define l (range 500)) 1 (match l [(list a ... b ... c ... d ... e ... 'x) 0])",
        "1 (regexp-match #px\"^(a*)*\\\\1(a*)*(a*)*b\" (make-string 500 #\\a))",
        "1 (for ([p (in-permutations (range 30))]) p)"
      })
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anEndlessModelCanBeStopped(String endless) throws InterruptedException {
    CountDownLatch running = new CountDownLatch(1);
    ModelListener listener =
        new ModelListener() {
          @Override
          public void output(String text) {
            running.countDown();
          }
        };
    AtomicReference<Throwable> ending = new AtomicReference<>();
    Thread engine =
        EngineThreads.create(
            "endless", () -> Models.load(Source.of("m", START + endless), listener));
    engine.setUncaughtExceptionHandler((thread, thrown) -> ending.set(thrown));
    engine.start();
    running.await();
    // Lets the model get into its loop, past the checks on the way there.
    engine.join(100);
    engine.interrupt();
    engine.join();
    assertThat(ending.get()).isInstanceOf(Stopped.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(with-output-to-file FILE (λ () (display 1)))",
        "(open-output-file FILE)",
        "(display-to-file 1 FILE)",
        "(make-directory FILE)",
        "(eval `(call-with-output-file ,FILE void))",
        "(system (string-append \"touch \" FILE))"
      })
  void aModelCannotWriteOrStartAProcess(String attempt, @TempDir Path folder) {
    String file = Printer.write(folder.resolve("made").toString());
    assertThat(Transcript.errorOf(attempt.replace("FILE", file)).span()).isNotNull();
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(tcp-listen 0)", "(require racket/tcp) (tcp-connect \"localhost\" 0)"})
  void aModelCannotReachTheNetwork(String attempt) {
    assertThat(Transcript.errorOf(attempt).message()).contains("cannot reach the network");
  }
}
