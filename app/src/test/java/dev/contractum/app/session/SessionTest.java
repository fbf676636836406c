package dev.contractum.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.datum.Printer;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SessionTest extends SessionFixture {
  private static final String MODEL =
      """
      #lang racket
      (require redex)
      (define-language L (e ::= natural (neg e)) (v ::= natural))
      (define drop (reduction-relation L (--> (neg e) e "drop")))
      (define keep (reduction-relation L (--> e e "keep")))
      (define-term two (neg 2))
      """;

  private Verdict judge(String term) {
    query.text().set(term);
    perform(query::check);
    return query.verdict().getValue();
  }

  private List<String> started() {
    return query.start().getValue().terms().stream().map(Printer::write).toList();
  }

  @Test
  void theVerdictNamesTheNonTerminalOrUnderlinesTheFault() {
    load(MODEL);
    assertThat(judge("3").message()).isEqualTo("an e of L, also v");
    assertThat(judge("two (neg two)").message()).isEqualTo("2 terms, each an e of L");
    assertThat(judge("1 (neg (neg [oops]))").place().text()).isEqualTo("[oops]");
    assertThat(judge("(neg ,(list 'neg \"s\"))").place().text()).isEqualTo("(list 'neg \"s\")");
    assertThat(judge("1\n(neg ,(car 1))"))
        .satisfies(
            verdict -> {
              assertThat(verdict.kind()).isEqualTo(Verdict.Kind.BAD);
              assertThat(verdict.place().line()).isEqualTo(2);
            });
  }

  @Test
  void anExampleIsFollowedThroughEditsUntilItsTermIsRetyped() {
    load(MODEL + "(traces keep (term (neg two)))");
    assertThat(query.text().get()).isEqualTo("(neg two)");
    assertThat(query.relation().getValue().name()).isEqualTo("keep");
    load(MODEL + "(let ([n 5]) (traces keep (term (neg ,n))))");
    assertThat(query.text().get()).isEqualTo("(neg 5)");
    query.text().set("7");
    perform(query::explore);
    load(MODEL + "(traces drop 1)");
    assertThat(started()).containsExactly("7");
    assertThat(query.relation().getValue().name()).isEqualTo("keep");
    assertThat(query.start().getValue().continued()).isTrue();
  }

  @Test
  void theLastGoodModelStaysUsableWhileTheTextIsBrokenOrEndless() {
    load(MODEL);
    load(MODEL + "(car");
    assertThat(session.broken().get()).isTrue();
    assertThat(session.problems().get(0).span().line()).isEqualTo(7);
    session.load(Source.of("model.rkt", MODEL + "(let f () (f))"), Map.of());
    query.text().set("two");
    query.explore();
    loop.until(() -> query.start().getValue() != null);
    assertThat(started()).containsExactly("(neg 2)");
    perform(session::stop);
    assertThat(session.problems()).singleElement().matches(p -> p.message().startsWith("Stopped"));
  }

  @Test
  void aModelWithoutExamplesOpensOnItsLongestReductionTest() {
    load(MODEL + "(module+ test (test-equal 1 1) (test--> keep 4 4) (test--> drop 5))");
    assertThat(started()).containsExactly("4");
    assertThat(query.relation().getValue().name()).isEqualTo("keep");
  }

  @Test
  void anErrorInMainOrInTheTestsLeavesTheModelOpen() {
    load(MODEL + "(module+ main (car 1)) (module+ test (test-equal 1 1) (cdr 1))");
    assertThat(session.model().getValue().relations()).hasSize(2);
    assertThat(session.tests()).hasSize(1);
    assertThat(session.problems())
        .filteredOn(p -> p.severity() == Diagnostic.Severity.ERROR)
        .hasSize(2);
  }

  @Test
  void theViewsDoNotWaitForTheTests() {
    session.load(
        Source.of("model.rkt", MODEL + "(traces drop 1) (module+ test (let f () (f)))"), Map.of());
    loop.until(() -> query.verdict().getValue().message().startsWith("an e"));
    perform(session::stop);
    assertThat(session.problems()).singleElement().matches(p -> p.message().startsWith("Stopped"));
  }

  @Test
  void onlyTheEndOfAFloodOfOutputIsKept() {
    load("#lang racket\n(for ([i 100000]) (displayln i))");
    assertThat(session.output().get())
        .startsWith("[earlier output was dropped]")
        .endsWith("99999\n")
        .hasSizeLessThan(3 * Transcript.KEPT_OUTPUT);
  }

  @Test
  void reloadingLetsGoOfEarlierModelsAndTheirThreads() throws InterruptedException {
    var threads = new ArrayList<Thread>();
    for (int round = 0; round < 50; round++) {
      load(MODEL + "(traces drop (term two))");
      perform(
          () ->
              session
                  .model()
                  .getValue()
                  .engine()
                  .submit(Thread::currentThread, threads::add, failure -> {}));
    }
    for (Thread earlier : threads.subList(0, threads.size() - 1)) {
      earlier.join(60_000);
    }
    assertThat(threads).filteredOn(Thread::isAlive).containsExactly(threads.get(49));
  }
}
