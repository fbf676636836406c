package dev.contractum.model.racket.rackunit;

import dev.contractum.model.api.TestResult;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.racket.library.PrettyOutput;
import dev.contractum.model.source.Exited;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs and counts RackUnit's tests as {@code raco test} does. A test case is one test whatever
 * checks it holds, and a check outside any other check or test case is one test.
 */
final class TestRunner {
  private static final String RULE = "--------------------\n";

  /** A suite: its name, and thunks for its body and what goes before and after. */
  record Suite(String name, Procedure body, Procedure before, Procedure after) {
    @Override
    public String toString() {
      return "#<test-suite:" + name + ">";
    }
  }

  private final Host host;
  private final List<String> suites = new ArrayList<>();
  private boolean insideTest;
  private int passes;
  private int failures;
  private int errors;

  private TestRunner(Host host) {
    this.host = host;
  }

  static TestRunner of(Host host) {
    return host.service(TestRunner.class, () -> new TestRunner(host));
  }

  /** Runs a check. Its arguments come from a supplier, since an error in them is the test's. */
  Object check(String name, @Nullable Span span, Procedure body, Supplier<Object[]> arguments) {
    Supplier<Object> check = () -> judge(name, span, body, arguments.get());
    return insideTest ? check.get() : test(suites.isEmpty() ? "" : "Unnamed test", span, check);
  }

  private Object judge(String name, @Nullable Span span, Procedure body, Object[] arguments) {
    boolean hasMessage = arguments.length - 1 == body.maxArity();
    Object[] parameters = hasMessage ? Arrays.copyOf(arguments, body.maxArity()) : arguments;
    try {
      body.apply(parameters);
      return Constant.VOID;
    } catch (CheckFailure failure) {
      Map<String, String> lines = new LinkedHashMap<>();
      lines.put("name", name);
      if (span != null) {
        lines.put("location", span.toString());
      }
      if (!failure.details.containsKey("actual")) {
        lines.put("params", PrettyOutput.print(Lists.of(parameters), host));
      }
      if (hasMessage && Call.isTrue(arguments[parameters.length])) {
        lines.put("message", Printer.print(arguments[parameters.length]));
      }
      throw failure.within(lines).at(span);
    }
  }

  /** Runs one test, reports its outcome, and gives its value. */
  Object test(String name, @Nullable Span span, Supplier<Object> body) {
    boolean nested = insideTest;
    insideTest = true;
    try {
      Object value = body.get();
      // Within a suite, RackUnit counts only the outermost test case.
      if (!nested || suites.isEmpty()) {
        passes++;
        host.listener().test(new TestResult(true, span, "", null));
      }
      return value;
    } catch (Exited e) {
      throw e;
    } catch (ModelError e) {
      fail(name, e.at(span));
      return Constant.VOID;
    } finally {
      insideTest = nested;
    }
  }

  private void fail(String name, ModelError error) {
    List<String> path = new ArrayList<>(suites);
    path.add(name);
    StringBuilder report = new StringBuilder(name.isEmpty() ? "" : String.join(" > ", path) + "\n");
    if (error instanceof CheckFailure failure) {
      failures++;
      report.append("FAILURE\n");
      int width = failure.details.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
      failure.details.forEach(
          (label, text) ->
              report
                  .append(label)
                  .append(':')
                  .append(
                      text.contains("\n")
                          ? "\n" + text.indent(2)
                          : " ".repeat(Math.max(width, 11) - label.length()) + text + "\n"));
      report.append(error.getMessage().isEmpty() ? "" : "\n" + error.getMessage() + "\n");
    } else {
      errors++;
      report.append("ERROR\n").append(error.diagnostic().render()).append('\n');
    }
    host.errorOutput().write(RULE + report + RULE);
    host.listener().test(new TestResult(false, error.span(), report.toString().strip(), null));
  }

  /** Runs a suite, or a list of them. Any other value of a suite's body is ignored. */
  Object include(Object tests) {
    if (tests instanceof Suite suite) {
      boolean wasInside = insideTest;
      insideTest = false;
      suites.add(suite.name());
      try {
        suite.before().call();
        suite.body().call();
        suite.after().call();
      } finally {
        suites.remove(suites.size() - 1);
        insideTest = wasInside;
      }
    }
    Lists.toJava(tests).forEach(this::include);
    return Constant.VOID;
  }

  /** {@code run-tests}: gives the number of tests that did not pass. */
  long runAndSummarise(Object tests, boolean quiet) {
    int passesBefore = passes;
    int failuresBefore = failures;
    int errorsBefore = errors;
    include(tests);
    int passed = passes - passesBefore;
    int failed = failures - failuresBefore;
    int erred = errors - errorsBefore;
    if (!quiet) {
      (failed + erred == 0 ? host.output() : host.errorOutput())
          .write(
              passed
                  + " success(es) "
                  + failed
                  + " failure(s) "
                  + erred
                  + " error(s) "
                  + (passed + failed + erred)
                  + " test(s) run\n");
    }
    return (long) failed + erred;
  }
}
