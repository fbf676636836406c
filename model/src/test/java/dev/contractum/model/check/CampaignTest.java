package dev.contractum.model.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.ModelListener;
import dev.contractum.model.check.run.Campaign;
import dev.contractum.model.check.run.Effort;
import dev.contractum.model.check.run.Question;
import dev.contractum.model.check.run.Report;
import dev.contractum.model.check.search.Mixer.Generator;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.load.BundledModels;
import dev.contractum.model.load.Models;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CampaignTest {
  private static final String CORE = BundledModels.read("core-scheme.rkt").orElseThrow();
  private static final String COUNTERS =
      """
      #lang racket
      (require redex/reduction-semantics)
      (define-language L (s ::= (up n) (down n) (done n)) (v ::= (done n)) (n ::= natural) (b ::= on off))
      (define down (reduction-relation L #:domain (down n)
        (--> (down n) (down ,(sub1 (term n))) (side-condition (> (term n) 0)) "down")))
      (define up (reduction-relation L (--> (up n) (up ,(add1 (term n))) "up")))
      (define under (reduction-relation L (--> (down n) (down ,(- (term n) 2)) (side-condition (odd? (term n))))))
      (define forks (reduction-relation L (--> (up 2) on) (--> (up 2) (up 0)) (--> (up 0) (up 1)) (--> (up 1) (up 0))))
      (define (hangs? b) (or (eq? b 'on) (let loop () (loop))))
      (define (climbs? s) (apply-reduction-relation* up s))
      """;

  private static Report run(String text, Question question, Effort effort) {
    Source source = Source.of("model.rkt", text);
    return new Campaign(() -> Models.load(source, new ModelListener() {}), question, effort)
        .run(report -> {});
  }

  private static Effort effort(long attempts, int threads) {
    return new Effort(Generator.ALL, 1, attempts, null, 0, 1, threads, Duration.ofHours(1));
  }

  private static Report run(
      String text, String relation, String pattern, String property, long attempts) {
    return run(
        text, new Question(relation, null, pattern, property, null, null, 50), effort(attempts, 1));
  }

  private static String term(Report report) {
    assertThat(report.counterexample().fullyShrunk()).isTrue();
    return Printer.write(report.counterexample().term());
  }

  @ParameterizedTest
  @CsvSource({
    ", one-way/flawed?, a",
    ", one-way/1?, (+)",
    ", one-way/2?, ((λ () 0) 0)",
    ", one-way/3?, (if0 0 0 0)",
    "flawed, progress, a",
    "mended-3, deterministic, (if0 0 0 1)",
    "mended-3, confluent, (if0 0 0 1)",
    "mended, preserves-domain, a",
    "mended, terminates, ((λ (a) (a a)) (λ (a) (a a)))"
  })
  void findsTheFaultsOfCoreScheme(String relation, String property, String least) {
    assertThat(term(run(CORE, relation, "e", property, 200_000))).isEqualTo(least);
  }

  @Test
  void theMendedRelationSurvivesWithEveryRuleCovered() {
    Report report = run(CORE, "mended", "e", "progress", 2000);
    assertThat(report.ending()).isEqualTo(Report.Ending.ATTEMPTS);
    assertThat(report.attempts()).isEqualTo(2000);
    assertThat(report.testedNothing()).isFalse();
    assertThat(report.coverage()).hasSize(1);
    assertThat(report.coverage().get(0).rulesUsed()).isEqualTo(8);
  }

  @Test
  void relationsAreComparedByTheirNormalForms() {
    Question question = new Question("mended-3", null, "e", "agrees", null, "mended", 50);
    assertThat(run(CORE, question, effort(2000, 1)).counterexample().explanation())
        .containsExactly("mended-3 ends in 1, and mended does not.");
  }

  @Test
  void threadsDoNotChangeARun() {
    Question question = new Question("mended", null, "e", "one-way?", null, null, 50);
    // The pause outlasts the time for which the first thread works alone.
    String slow =
        CORE.replace(
            "(define one-way? (claim mended))",
            "(define pause (delay (sleep 0.6))) (define (one-way? e) (when (equal? e '(if0 0 0 0)) (force pause)) ((claim mended) e))");
    assertThat(run(slow, question, effort(3000, 3)))
        .usingRecursiveComparison()
        .ignoringFields("time")
        .ignoringFieldsMatchingRegexes(".*span")
        .isEqualTo(run(slow, question, effort(3000, 1)));
  }

  @Test
  void shardsShareOutTheAttempts() {
    Question question = new Question("mended", null, "e", "deterministic", null, null, 50);
    long[] totals = new long[2];
    for (int shard = 0; shard < 3; shard++) {
      Report part =
          run(
              CORE,
              question,
              new Effort(Generator.RANDOM, 5, 200, null, shard, 3, 1, Duration.ofHours(1)));
      totals[0] += part.attempts();
      totals[1] += part.vacuous();
    }
    Report whole = run(CORE, question, Effort.of(Generator.RANDOM, 5, 200, null));
    assertThat(totals).containsExactly(200, whole.vacuous());
  }

  @Test
  void aRunThatTestsNothingSaysSo() {
    assertThat(run(COUNTERS, "down", "(up n)", "deterministic", 40).complaint())
        .contains("every attempt was discarded");
    Report idle = run(COUNTERS, "up", "(done n)", "deterministic", 40);
    assertThat(idle.vacuous()).isEqualTo(40);
    assertThat(idle.testedNothing()).isTrue();
  }

  @Test
  void propertiesFollowRuns() {
    assertThat(term(run(COUNTERS, "under", "s", "preserves-domain", 100))).isEqualTo("(down 1)");
    assertThat(term(run(COUNTERS, "forks", "s", "confluent", 100))).isEqualTo("(up 2)");
    assertThat(run(COUNTERS, "down", "(down 2)", "progress", 100).counterexample().explanation())
        .containsExactly(
            "The term steps",
            "  by \"down\" to (down 1)",
            "  by \"down\" to (down 0)",
            "That state is stuck: it is not a value, and no rule applies.");
  }

  @Test
  void endlessTermsAreUndecided() {
    Report growing = run(COUNTERS, "up", "(up 0)", "terminates", 100);
    assertThat(growing.ending()).isEqualTo(Report.Ending.EXHAUSTED);
    assertThat(growing.doubt()).isEqualTo("(up 0): it has more than 50 states");
    assertThat(run(COUNTERS, "up", "(up 0)", "climbs?", 100).doubt())
        .isEqualTo("(up 0): it takes too many steps");
    Question question = new Question(null, null, "off", "hangs?", null, null, 50);
    Effort hasty = new Effort(Generator.ORDERED, 1, 1, null, 0, 1, 1, Duration.ofMillis(200));
    assertThat(run(COUNTERS, question, hasty).testedNothing()).isTrue();
  }

  static List<List<Object>> plantedBugs() throws IOException {
    return Reader.read(Source.of("bugs", planted("bugs.rktd"))).stream()
        .skip(1)
        .map(bug -> Lists.toJava(bug.toDatum()))
        .toList();
  }

  private static String planted(String name) throws IOException {
    return Files.readString(Path.of("../resources/bench/planted", name));
  }

  @ParameterizedTest
  @MethodSource("plantedBugs")
  void findsEachPlantedBug(List<Object> bug) throws IOException {
    String sound = planted("typed.rkt");
    assertThat(sound).containsOnlyOnce((String) bug.get(1));
    Report report =
        run(sound.replace((String) bug.get(1), (String) bug.get(2)), null, "e", "sound?", 20_000);
    assertThat(report.ending()).isEqualTo(Report.Ending.FOUND);
  }

  @Test
  void findsNothingInTheSoundCalculus() throws IOException {
    Report report = run(planted("typed.rkt"), null, "e", "sound?", 1000);
    assertThat(report.counterexample()).isNull();
    assertThat(report.vacuous()).isLessThan(800);
  }
}
