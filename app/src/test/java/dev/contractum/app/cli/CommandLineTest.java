package dev.contractum.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.datum.Printer;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.viz.export.ExportFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final String MODEL =
      """
      #lang racket
      (require redex)
      (define-language L
        (e ::= v x (e e) (+ e e) (amb e e) (/ e e))
        (v ::= natural (λ x e))
        (x ::= variable-not-otherwise-mentioned)
        (E ::= hole (E e) (v E) (+ E e) (+ v E))
        (state ::= (run e)) (data ::= natural variable (data ...))
        #:binding-forms (λ x e #:refers-to x))
      (define left
        (reduction-relation L
          (--> (in-hole E (+ natural_1 natural_2))
               (in-hole E ,(+ (term natural_1) (term natural_2))) "add")
          (--> (in-hole E (/ natural_1 natural_2))
               (in-hole E ,(quotient (term natural_1) (term natural_2))) "divide")
          (--> (in-hole E ((λ x e) v)) (in-hole E (substitute e x v)) "β")
          (--> (in-hole E (amb e_1 e_2)) (in-hole E e_1) "left")))
      (define step
        (extend-reduction-relation left L
          (--> (in-hole E (amb e_1 e_2)) (in-hole E e_2) "right")))
      (define count (reduction-relation L (--> natural ,(add1 (term natural)))))
      (define machine (context-closure left L (run hole)))
      (module+ main
        (writeln (current-command-line-arguments))
        (traces step (term (amb (+ 1 2) (amb (1 2) ((λ x (x x)) (λ y (y y))))))))
      (module+ test
        (test-->> step (term (+ 1 2)) 3)
        (test-equal 1 2))
      """;

  @TempDir Path folder;

  record Result(int status, List<String> out, String err) {
    String last() {
      return out.get(out.size() - 1);
    }
  }

  static Result call(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Invocation invocation = new Invocation(List.of(words), new Terminal(out, err, false));
    int status =
        EngineThreads.call(
            () -> {
              invocation.run();
              return invocation.status();
            });
    return new Result(
        status,
        out.toString(StandardCharsets.UTF_8).lines().toList(),
        err.toString(StandardCharsets.UTF_8));
  }

  private Result onModel(String command, String... more) throws IOException {
    String model = Files.writeString(folder.resolve("a model.rkt"), MODEL).toString();
    return call(Stream.concat(Stream.of(command, model), Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void runPassesArgumentsOnAndOnlyNotesTraces() throws IOException {
    Result result = onModel("run", "--help", "@x");
    assertThat(result.out()).containsExactly("#(\"--help\" \"@x\")");
    assertThat(result.err()).contains("traces: the window shows this");
    assertThat(result.status()).isZero();
  }

  @Test
  void onlyRunWritesWhatTracesPsAsksFor() throws IOException {
    Path picture = folder.resolve("g.eps");
    String call = "(traces/ps step (term (+ 1 2)) " + Printer.write(picture.toString()) + ")";
    String model = Files.writeString(folder.resolve("ps.rkt"), MODEL + call).toString();
    assertThat(call("graph", model).last()).startsWith("states 2 ");
    assertThat(picture).doesNotExist();
    assertThat(call("run", model).status()).isZero();
    assertThat(picture).content().startsWith("%!PS-Adobe-3.0 EPSF").contains(" letter\n");
  }

  @Test
  void testCountsAndFails() throws IOException {
    Result result = onModel("test");
    assertThat(result.last()).isEqualTo("1 passed, 1 failed");
    assertThat(result.status()).isEqualTo(1);
    Files.writeString(folder.resolve("broken.rkt"), "#lang racket\n(car 1)");
    assertThat(call("test", folder.toString()).last()).isEqualTo("1 passed, 2 failed");
  }

  @Test
  void graphTakesTheFirstExampleAndWritesEveryFormat() throws IOException {
    List<String> words = new ArrayList<>(List.of("--normal-forms"));
    for (ExportFormat format : ExportFormat.values()) {
      words.addAll(List.of("-o", folder.resolve("g." + format.ending()).toString()));
    }
    Result result = onModel("graph", words.toArray(String[]::new));
    assertThat(result.out()).contains("value\t3", "stuck\t(1 2)");
    assertThat(result.last()).isEqualTo("states 6 edges 6 normal-forms 2 cycles 1 complete");
    assertThat(ExportFormat.values())
        .allSatisfy(f -> assertThat(folder.resolve("g." + f.ending())).isNotEmptyFile());
  }

  @Test
  void aRelationAndATermSkipMainAndALimitStops() throws IOException {
    Result result = onModel("graph", "-r", "count", "-t", ",(- 2 2)", "--limit", "50");
    assertThat(result.out()).containsExactly("states 50 edges 49 normal-forms 0 cycles 0 stopped");
    assertThat(result.status()).isZero();
  }

  @Test
  void aMachinesLastStateIsNotStuck() throws IOException {
    assertThat(onModel("graph", "-r", "machine", "-t", "(run (+ 1 2))", "--normal-forms").out())
        .contains("normal-form\t(run 3)");
    assertThat(
            onModel(
                    "graph",
                    "-r",
                    "machine",
                    "-t",
                    "(run (+ 1 2))",
                    "--normal-forms",
                    "--values",
                    "(run v)")
                .out())
        .contains("value\t(run 3)");
  }

  @Test
  void norIsOneThatReadsAsAnApplicationByAccident() throws IOException {
    String model =
        """
      #lang racket
      (require redex)
      (define-language L (p ::= (store e)) (e ::= v variable (e e ...)) (v ::= natural))
      (define step (reduction-relation L (--> (store (id e)) (store e))))
      """;
    String file = Files.writeString(folder.resolve("store.rkt"), model).toString();
    assertThat(call("graph", file, "-t", "(store (id 1))", "-t", "(1 2)", "--normal-forms").out())
        .contains("normal-form\t(store 1)", "stuck\t(1 2)");
  }

  @Test
  void freshNamesLoseTheirMarksWhereThatIsHarmless() throws IOException {
    assertThat(
            onModel("graph", "-r", "step", "-t", "((λ x (λ y (x y))) (λ z z))", "--normal-forms")
                .out())
        .contains("value\t(λ y ((λ z z) y))");
    assertThat(
            onModel("graph", "-r", "step", "-t", "((λ x (λ y x)) (λ z y))", "--normal-forms")
                .out()
                .get(0))
        .matches("value\t\\(λ y«.*» \\(λ z y\\)\\)");
  }

  @Test
  void anErrorInARuleIsLocatedAndTheGraphSoFarIsWritten() throws IOException {
    Path svg = folder.resolve("g.svg");
    Result result = onModel("graph", "-r", "step", "-t", "(amb (/ 1 0) 2)", "-o", svg.toString());
    assertThat(result.err()).contains(".rkt:15:", "while stepping", "start → left");
    assertThat(result.last()).isEqualTo("states 3 edges 2 normal-forms 0 cycles 0 stopped");
    assertThat(result.status()).isEqualTo(1);
    assertThat(svg).content(StandardCharsets.UTF_8).contains("⚠ error");
  }

  @Test
  void findsAndCompares() throws IOException {
    assertThat(
            onModel("graph", "-r", "step", "-t", "(amb (1 2) (+ 1 2))", "--find", "natural").out())
        .startsWith("start\t(amb (1 2) (+ 1 2))", "right\t(+ 1 2)", "add\t3");
    assertThat(onModel("graph", "-r", "step", "-t", "(amb 1 2)", "--compare", "left").out())
        .contains(
            "only step\t2", "The normal forms differ: 1 in both, 1 only by step, 0 only by left.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -r stpe -t 1   | 2 | it has left, step, count, machine
          -o g.doc       | 2 | cannot tell the format of g.doc
          -o no/such.svg | 2 | there is no folder no
          --limit -1     | 2 | --limit
          --layout neat  | 2 | --layout
          --silent nope  | 2 | no rule is named nope
          -r step -t (1  | 1 | -t:1:0:
          """)
  void saysWhatIsWrong(String options, int status, String message) throws IOException {
    Result result = onModel("graph", options.split(" ", -1));
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(status);
  }

  @Test
  void aMissingFileIsAWrongCall() {
    for (String command : List.of("run", "test", "graph")) {
      assertThat(call(command, folder.resolve("absent.rkt").toString()).status()).isEqualTo(2);
    }
    assertThat(call("grpah").err()).contains("neither a file nor a command");
  }

  @Test
  void examplesAreListedAndCopiedButNeverOverwritten() throws IOException {
    assertThat(call("examples").out()).anyMatch(line -> line.startsWith("lambda "));
    assertThat(call("examples", folder.toString()).status()).isZero();
    Path edited = Files.writeString(folder.resolve("amb.rkt"), "mine");
    assertThat(call("examples", folder.toString()).status()).isEqualTo(1);
    assertThat(edited).hasContent("mine");
  }

  @Test
  void helpAndCompletionKnowTheCommands() {
    assertThat(call("--help").out()).anyMatch(line -> line.startsWith("  graph "));
    assertThat(String.join("\n", call("completion").out())).contains("--normal-forms");
  }

  @Test
  void withoutADisplayOrGtkItSaysWhatToInstall() {
    assertThat(WindowCommand.obstacle("Linux", Map.of())).contains("xvfb");
    assertThat(WindowCommand.obstacle("Mac OS X", Map.of())).isNull();
    assertThat(WindowCommand.explain(new RuntimeException(new UnsatisfiedLinkError("glassgtk3"))))
        .contains("libgtk-3-0");
    assertThat(WindowCommand.explain(new IllegalStateException("a bug"))).isNull();
  }
}
