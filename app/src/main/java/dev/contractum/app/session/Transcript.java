package dev.contractum.app.session;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.api.TestResult;
import dev.contractum.model.source.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a model prints and reports. The engine may report far faster than a window can
 * show, so reports are handed over in batches, and only the end of a long output is kept.
 */
final class Transcript implements ModelListener {
  static final int KEPT_OUTPUT = 100_000;
  private static final int KEPT_EXAMPLES = 500;
  private static final int KEPT_WARNINGS = 500;
  private static final int KEPT_TESTS = 100_000;

  /** The whole output so far, and the other reports since the last batch. */
  record Batch(String output, List<Diagnostic> warnings, List<TestResult> tests) {}

  private final StringBuilder output = new StringBuilder();
  private final Set<Diagnostic> warned = new HashSet<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final List<TestResult> tests = new ArrayList<>();
  private final List<Example> examples = new ArrayList<>();
  private final Map<Path, String> unsaved;
  private final Runnable announce;
  private boolean cut;
  private boolean announced;
  private int testCount;

  /** {@code announce} is called on the engine's thread, once between one batch and the next. */
  Transcript(Map<Path, String> unsaved, Runnable announce) {
    this.unsaved = unsaved;
    this.announce = announce;
  }

  @Override
  public @Nullable String unsavedText(Path file) {
    return unsaved.get(file);
  }

  @Override
  public synchronized void output(String text) {
    output.append(text);
    if (output.length() > 2 * KEPT_OUTPUT) {
      output.delete(0, output.length() - KEPT_OUTPUT);
      cut = true;
    }
    changed();
  }

  @Override
  public void errorOutput(String text) {
    output(text);
  }

  @Override
  public synchronized void warning(Diagnostic warning) {
    if (warned.size() < KEPT_WARNINGS && warned.add(warning)) {
      warnings.add(warning);
      changed();
    }
  }

  @Override
  public synchronized void test(TestResult result) {
    if (testCount < KEPT_TESTS) {
      testCount++;
      tests.add(result);
      changed();
    }
  }

  @Override
  public synchronized void example(Example example) {
    if (examples.size() < KEPT_EXAMPLES) {
      examples.add(example);
    }
  }

  private void changed() {
    if (!announced) {
      announced = true;
      announce.run();
    }
  }

  synchronized List<Example> examples() {
    return List.copyOf(examples);
  }

  synchronized Batch take() {
    String notice = cut ? "[earlier output was dropped]\n" : "";
    var batch = new Batch(notice + output, List.copyOf(warnings), List.copyOf(tests));
    warnings.clear();
    tests.clear();
    announced = false;
    return batch;
  }
}
