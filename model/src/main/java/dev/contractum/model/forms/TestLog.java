package dev.contractum.model.forms;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.TestResult;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.source.Span;
import org.jspecify.annotations.Nullable;

/** Counts a model's Redex tests, and reports those that fail as Redex does. */
public final class TestLog {
  private final Host host;
  private int run;
  private int failed;

  /** {@code default-equiv}. */
  final Parameter equivalence;

  private TestLog(Host host) {
    this.host = host;
    RedexSession session = RedexSession.of(host);
    Procedure upToBoundNames =
        Primitive.of2(
            "default-equiv",
            (left, right) ->
                session.language() instanceof CompiledLanguage language
                    ? language.grammar().equivalent(left, right)
                    : left.equals(right));
    equivalence = new Parameter("default-equiv", upToBoundNames, Applicable::procedure);
  }

  public static TestLog of(Host host) {
    return host.service(TestLog.class, () -> new TestLog(host));
  }

  /** Records a test; the failure is the lines that say why, or null if it passed. */
  public Object record(@Nullable Span span, @Nullable String failure, @Nullable Example example) {
    run++;
    if (failure != null) {
      failed++;
      String place =
          span == null ? "" : span.source().name() + ":" + span.line() + "." + span.column();
      host.errorOutput().write("FAILED " + place + "\n" + failure + "\n");
    }
    host.listener()
        .test(new TestResult(failure == null, span, failure == null ? "" : failure, example));
    return Constant.VOID;
  }

  /** {@code test-results}: prints the tally and starts a new one. */
  Object printResults() {
    String tally =
        failed > 0
            ? failed + (failed == 1 ? " test" : " tests") + " failed (out of " + run + " total)."
            : switch (run) {
              case 0 -> "No tests run.";
              case 1 -> "One test passed.";
              case 2 -> "Both tests passed.";
              default -> "All " + run + " tests passed.";
            };
    host.output().write(tally + "\n");
    run = 0;
    failed = 0;
    return Constant.VOID;
  }
}
