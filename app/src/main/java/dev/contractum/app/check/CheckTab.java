package dev.contractum.app.check;

import dev.contractum.app.session.Latest;
import dev.contractum.app.session.LoadedModel;
import dev.contractum.app.session.ViewTab;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.session.Worker;
import dev.contractum.app.ui.Banner;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Placeholder;
import dev.contractum.app.ui.ViewLayout;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.check.generate.Terms;
import dev.contractum.model.check.run.Campaign;
import dev.contractum.model.check.run.Effort;
import dev.contractum.model.check.run.Question;
import dev.contractum.model.check.run.Report;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Check tab. A run loads the model anew for each core, so the other views stay usable. */
public final class CheckTab implements ViewTab {
  private final Workbench workbench;
  private final Worker worker;
  private final StringProperty status = new SimpleStringProperty("");
  private final BooleanProperty running = new SimpleBooleanProperty();
  private final CheckForm form = new CheckForm(this::run);
  private final ProgressBar progress = Controls.named("check-progress", new ProgressBar());
  private final Banner banner = Controls.named("check-banner", new Banner());
  private final Placeholder placeholder = new Placeholder(Feather.CROSSHAIR);
  private final BorderPane view = new BorderPane();
  private final Latest offering = new Latest();
  private final Findings findings;
  private final ScrollPane scroll;
  private final ViewLayout layout;
  private Worker.@Nullable Job job;
  private @Nullable Source checked;
  private boolean inFront;

  /** Counts the runs, so that the reports of one that was replaced are dropped. */
  private int runs;

  public CheckTab(Workbench workbench) {
    this.workbench = workbench;
    worker = workbench.session().helper("checks");
    findings = new Findings(workbench, this::open);
    scroll = new ScrollPane(findings);
    scroll.setFitToWidth(true);
    scroll.getStyleClass().add("inspector-scroll");
    placeholder.say(
        "Look for a counterexample",
        "Choose a property and the terms to try it on, and press Check. The first term that fails is shrunk.");
    view.setTop(banner);
    view.setCenter(placeholder);
    Button start =
        Controls.named(
            "check-run", Controls.button("Check", "Look for a counterexample", this::run));
    start.setGraphic(new FontIcon(Feather.PLAY));
    start.getStyleClass().add("accent");
    Button stop =
        Controls.named(
            "check-stop", Controls.button("Stop", "Stop, and keep what was found", worker::stop));
    stop.setGraphic(new FontIcon(Feather.SQUARE));
    stop.disableProperty().bind(running.not());
    progress.setMaxWidth(Double.MAX_VALUE);
    layout =
        new ViewLayout(
            List.of(start, stop, Controls.shownWhile(running, Controls.growing(progress))),
            view,
            form);
    workbench.session().model().addListener((property, old, current) -> modelChanged(current));
  }

  private void modelChanged(@Nullable LoadedModel loaded) {
    if (loaded == null || (checked != null && !checked.name().equals(loaded.source().name()))) {
      abandon();
      checked = null;
      banner.hide();
      view.setCenter(placeholder);
      status.set("");
    } else if (checked != null && !checked.text().equals(loaded.source().text())) {
      banner.show(
          Banner.Tone.NOTE,
          "This is about an earlier version of the model.",
          Controls.button("Check again", "Check the model as it is now", this::run));
    }
    refreshChoices();
  }

  private void refreshChoices() {
    LoadedModel loaded = workbench.session().model().getValue();
    if (loaded != null && inFront) {
      offering.submit(
          loaded.engine(),
          () -> CheckForm.Offer.of(loaded),
          offer -> {
            var explored = workbench.query().relation().getValue();
            form.offer(offer, explored == null ? "" : explored.name());
          },
          workbench.session()::report);
    }
  }

  private void abandon() {
    runs++;
    if (job != null) {
      job.cancel();
    }
    running.set(false);
  }

  private void run() {
    LoadedModel loaded = workbench.session().model().getValue();
    if (loaded == null) {
      return;
    }
    try {
      start(loaded, form.question(), form.effort());
    } catch (Question.Unanswerable e) {
      banner.show(Banner.Tone.ERROR, String.valueOf(e.getMessage()));
    }
  }

  private void start(LoadedModel loaded, Question question, Effort effort) {
    abandon();
    banner.hide();
    checked = loaded.source();
    running.set(true);
    progress.setProgress(ProgressBar.INDETERMINATE_PROGRESS);
    status.set("Loading the model for the check");
    int run = runs;
    Campaign campaign = new Campaign(() -> load(loaded, question), question, effort);
    job =
        worker.submit(
            () -> {
              try {
                return campaign.run(sofar -> worker.post(() -> show(run, sofar, question, effort)));
              } catch (Question.Unanswerable e) {
                throw new ModelError(ModelError.FAIL, String.valueOf(e.getMessage()));
              }
            },
            report -> {
              show(run, report, question, effort);
              running.set(false);
            },
            this::failed);
  }

  /** The window offers the names of {@code main} too. */
  private static Model load(LoadedModel loaded, Question question) {
    Model model = loaded.loadAgain();
    if (!question.isAnsweredBy(model)) {
      model.runSubmodule("main");
    }
    return model;
  }

  private void show(int run, Report report, Question question, Effort effort) {
    if (run == runs) {
      findings.show(report, question.property());
      view.setCenter(scroll);
      progress.setProgress(effort.doneBy(report));
      status.set(Findings.figures(report));
    }
  }

  private void failed(Diagnostic failure) {
    running.set(false);
    checked = null;
    status.set("");
    view.setCenter(placeholder);
    if (failure != Worker.STOPPED) {
      banner.show(Banner.Tone.ERROR, Words.problem(failure));
    }
  }

  private void open(Report.Counterexample found) {
    LoadedModel loaded = workbench.session().model().getValue();
    if (loaded != null) {

      workbench.explore(
          Terms.copy(found.term()),
          loaded.relations().stream()
              .filter(named -> named.name().equals(found.relation()))
              .map(Named::value)
              .findFirst()
              .orElse(null),
          "Counterexample. " + String.join("\n", found.explanation()));
    }
  }

  @Override
  public Node content() {
    return layout;
  }

  @Override
  public ObservableValue<String> status() {
    return status;
  }

  @Override
  public void shown(boolean front) {
    inFront = front;
    refreshChoices();
  }

  @Override
  public void takeFocus() {
    form.takeFocus();
  }

  @Override
  public void close() {
    worker.close();
  }
}
