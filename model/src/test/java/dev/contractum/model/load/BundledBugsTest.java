package dev.contractum.model.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.check.run.Campaign;
import dev.contractum.model.check.run.Effort;
import dev.contractum.model.check.run.Question;
import dev.contractum.model.check.run.Report;
import dev.contractum.model.check.search.Mixer;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.source.Source;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Testing finds the papers' faults in the bundled models, given only a pattern and a property. */
class BundledBugsTest {
  @ParameterizedTest
  @CsvSource({
    "core-scheme, flawed, e, one-way/flawed?, ^[a-z]$",
    "core-scheme, mended-1, e, one-way/1?, ^\\(\\+",
    "core-scheme, mended-2, e, one-way/2?, λ",
    "core-scheme, mended-3, e, one-way/3?, if0 0",
    "unordered-scheme, bug-1, p, safe/bug-1?, init \\w+ unspecified",
    "unordered-scheme, bug-2, p, safe/bug-2?, make-cond",
    "unordered-scheme, bug-3, p, safe/bug-3?, λ \\([^)]*(\\b\\w+\\b)[^)]* \\1\\b",
    "unordered-scheme, bug-4, p, safe/bug-4?, letrec",
    "pure-lisp, dynamic, sample, agree?, λ \\((\\w)\\).*λ \\(\\1\\)",
  })
  void isFound(String model, String relation, String pattern, String property, String mark) {
    Question question =
        new Question(relation, null, pattern, property, null, null, Question.DEFAULT_LIMIT);
    assertThat(counterexample(model, question)).containsPattern(mark);
  }

  /** Bug 2 takes three forms that fit together, which only the changing of kept terms reaches. */
  @ParameterizedTest
  @CsvSource({"2, branch.*boxenv", "4, case-lam", "5, lam \\(\\) \\(0\\)"})
  void aVerifierBugIsFound(int bug, String mark) {
    Question question =
        new Question(
            null, "Bytecode", "e", "sound/bug-" + bug + "?", null, null, Question.DEFAULT_LIMIT);
    assertThat(counterexample("bytecode-machine", question)).containsPattern(mark);
  }

  private static String counterexample(String model, Question question) {
    Source source = Models.read(Path.of("../resources/models", model + ".rkt"));
    Report report =
        new Campaign(
                () -> Models.load(source, new Transcript()),
                question,
                Effort.of(Mixer.Generator.ALL, 1, Effort.DEFAULT_ATTEMPTS, null))
            .run(progress -> {});
    assertThat(report.counterexample()).isNotNull();
    return Printer.write(report.counterexample().term());
  }
}
