package dev.contractum.model.load;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.api.TestResult;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import java.util.ArrayList;
import java.util.List;

/** Runs a model as the {@code run} command does, and records all that it says. */
public final class Transcript implements ModelListener {
  public final StringBuilder output = new StringBuilder();
  public final StringBuilder errorOutput = new StringBuilder();
  public final List<Diagnostic> warnings = new ArrayList<>();
  public final List<TestResult> tests = new ArrayList<>();
  public final List<Example> examples = new ArrayList<>();

  public static Transcript of(Source source) {
    Transcript transcript = new Transcript();
    EngineThreads.call(() -> Models.load(source, transcript).runSubmodule("main"));
    return transcript;
  }

  /** The text is put under a {@code #lang racket} line, so its own first line is line 2. */
  public static Transcript of(String text) {
    return of(Source.of("model.rkt", "#lang racket\n" + text));
  }

  /** The error that running the text ends in. */
  public static Diagnostic errorOf(String text) {
    try {
      throw new AssertionError("no error; the output was: " + of(text).output);
    } catch (ModelError e) {
      return e.diagnostic();
    }
  }

  @Override
  public void output(String text) {
    output.append(text);
  }

  @Override
  public void errorOutput(String text) {
    errorOutput.append(text);
  }

  @Override
  public void warning(Diagnostic warning) {
    warnings.add(warning);
  }

  @Override
  public void test(TestResult result) {
    tests.add(result);
  }

  @Override
  public void example(Example example) {
    examples.add(example);
  }
}
