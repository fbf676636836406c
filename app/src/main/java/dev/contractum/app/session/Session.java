package dev.contractum.app.session;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.TestResult;
import dev.contractum.model.explain.Explain;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import dev.contractum.model.source.Stopped;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/**
 * Loads the text being edited, and keeps the last model that loaded. Each load has a thread of its
 * own, so the last good model stays usable while a newer text is loading, broken or endless.
 */
public final class Session implements AutoCloseable {
  private static final long BATCH_MILLIS = 80;

  private final Loader loader;
  private final Executor ui;
  private final ObjectProperty<@Nullable LoadedModel> model = new SimpleObjectProperty<>();
  private final ObservableList<Diagnostic> problems = FXCollections.observableArrayList();
  private final ObservableList<TestResult> tests = FXCollections.observableArrayList();
  private final StringProperty output = new SimpleStringProperty("");
  private final StringProperty activity = new SimpleStringProperty("");
  private final BooleanProperty broken = new SimpleBooleanProperty();
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private final List<Diagnostic> runProblems = new ArrayList<>();
  private final List<Worker> helpers = new ArrayList<>();
  private @Nullable Worker loading;
  private @Nullable Transcript transcript;
  private @Nullable Source source;

  /** The model whose tests wait until the views have what they first ask of it. */
  private @Nullable LoadedModel untested;

  private record Outcome(LoadedModel loaded, @Nullable Diagnostic failureOfMain) {}

  public Session(Loader loader, Executor ui) {
    this.loader = loader;
    this.ui = ui;
  }

  /**
   * Loads the text, runs its {@code main} submodule for examples, and then its tests.
   *
   * @param unsaved the edited texts of other files, which the model may require
   */
  public void load(Source text, Map<Path, String> unsaved) {
    abandonLoading();
    source = text;
    Executor later = CompletableFuture.delayedExecutor(BATCH_MILLIS, TimeUnit.MILLISECONDS, ui);
    var heard = new Transcript(unsaved, () -> later.execute(this::takeReports));
    var engine = new Worker("engine", ui);
    engine.busy().addListener((property, old, current) -> updateBusy());
    transcript = heard;
    loading = engine;
    problems.clear();
    runProblems.clear();
    tests.clear();
    output.set("");
    activity.set("Loading");
    engine.submit(() -> run(text, unsaved, heard, engine), this::loaded, this::failed);
  }

  private Outcome run(Source text, Map<Path, String> unsaved, Transcript heard, Worker engine) {
    Model made = loader.load(text, heard);
    Diagnostic failure = null;
    try {
      EngineThreads.guarded(() -> made.runSubmodule("main"));
    } catch (ModelError | Stopped e) {
      failure = Worker.explain(e);
      // Stop was meant for main, and the module around it is still worth showing.
      Thread.interrupted();
    }
    Explain.slips(made, text).forEach(heard::warning);
    List<Example> examples = heard.examples();
    var relations = new ArrayList<>(made.relations());
    for (Example example : examples) {
      if (relations.stream().noneMatch(named -> named.value().equals(example.relation()))) {
        Span span = example.span();
        String name = example.caller() + (span == null ? "" : " on line " + span.line());
        relations.add(new Named<>(name, example.relation()));
      }
    }
    return new Outcome(
        new LoadedModel(
            text,
            unsaved,
            made,
            engine,
            List.copyOf(relations),
            Explain.judgments(made),
            examples,
            made.definitionPlaces()),
        failure);
  }

  private void loaded(Outcome outcome) {
    LoadedModel current = outcome.loaded();
    loading = null;
    broken.set(false);
    ended(outcome.failureOfMain());
    replaceModel(current);
    untested = outcome.failureOfMain() == Worker.STOPPED ? null : current;
    updateBusy();
  }

  private void runTests(LoadedModel current) {
    activity.set("Running");
    Transcript heard = transcript;
    Consumer<@Nullable Diagnostic> finish =
        failure -> {
          if (transcript == heard) {
            ended(failure);
          }
        };
    current
        .engine()
        .submit(() -> current.model().runSubmodule("test"), ran -> finish.accept(null), finish);
  }

  private void failed(Diagnostic failure) {
    abandonLoading();
    broken.set(true);
    ended(failure);
  }

  private void ended(@Nullable Diagnostic failure) {
    activity.set("");
    takeReports();
    if (failure == Worker.STOPPED) {
      problems.add(0, Diagnostic.warning(null, "Stopped before the model had run to its end"));
    } else if (failure != null) {
      // What a warning foresaw has now come about.
      problems.removeIf(earlier -> earlier.span() != null && earlier.span().equals(failure.span()));
      problems.add(0, failure);
    }
  }

  private void takeReports() {
    if (transcript != null) {
      Transcript.Batch batch = transcript.take();
      output.set(batch.output());
      problems.addAll(batch.warnings());
      tests.addAll(batch.tests());
    }
  }

  private void abandonLoading() {
    untested = null;
    if (loading != null) {
      loading.close();
      loading = null;
    }
    updateBusy();
  }

  private void replaceModel(@Nullable LoadedModel current) {
    LoadedModel previous = model.get();
    if (previous != null) {
      previous.engine().close();
    }
    model.set(current);
    updateBusy();
  }

  private void updateBusy() {
    LoadedModel due = untested;
    if (due != null && !due.engine().busy().get()) {
      untested = null;
      runTests(due);
    }
    LoadedModel current = model.get();
    boolean helping = helpers.stream().anyMatch(helper -> helper.busy().get());
    busy.set(helping || loading != null || (current != null && current.engine().busy().get()));
  }

  /** A thread for slow work that runs none of the model's code. Stop reaches it too. */
  public Worker helper(String name) {
    var helper = new Worker(name, ui);
    helper.busy().addListener((property, old, current) -> updateBusy());
    helpers.add(helper);
    return helper;
  }

  /** Lists an error that came up while the model was being used. */
  public void report(Diagnostic problem) {
    if (problem != Worker.STOPPED && !problems.contains(problem)) {
      runProblems.add(problem);
      problems.add(0, problem);
    }
  }

  /** Withdraws all that was {@linkplain #report reported}. */
  public void clearReports() {
    problems.removeAll(runProblems);
    runProblems.clear();
  }

  /** Stops whatever the model is doing. */
  public void stop() {
    if (untested != null) {
      untested = null;
      ended(Worker.STOPPED);
    }
    helpers.forEach(Worker::stop);
    if (loading != null) {
      loading.stop();
    }
    LoadedModel current = model.get();
    if (current != null) {
      current.engine().stop();
    }
  }

  /** Forgets the model, as when another file comes to the front. */
  @Override
  public void close() {
    abandonLoading();
    transcript = null;
    source = null;
    broken.set(false);
    activity.set("");
    replaceModel(null);
  }

  /** The text that was last given to {@link #load}, whether or not it loaded. */
  public @Nullable Source source() {
    return source;
  }

  public boolean isLoading() {
    return loading != null;
  }

  public ObservableValue<@Nullable LoadedModel> model() {
    return model;
  }

  public ObservableList<Diagnostic> problems() {
    return problems;
  }

  public ObservableList<TestResult> tests() {
    return tests;
  }

  public ReadOnlyStringProperty output() {
    return output;
  }

  /** What the session itself is doing, or the empty string. */
  public ReadOnlyStringProperty activity() {
    return activity;
  }

  /** Whether the newest text failed to load. */
  public ReadOnlyBooleanProperty broken() {
    return broken;
  }

  /** Whether there is anything to {@link #stop}. */
  public ReadOnlyBooleanProperty busy() {
    return busy;
  }
}
