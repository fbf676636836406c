package dev.contractum.app.shell;

import dev.contractum.app.session.Draft;
import dev.contractum.app.session.Query;
import dev.contractum.app.session.Session;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.session.Worker;
import dev.contractum.app.store.Document;
import dev.contractum.app.store.Workspace;
import dev.contractum.app.ui.Banner;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.SideSplit;
import dev.contractum.app.ui.Theme;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Relation;
import dev.contractum.model.load.Models;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One window: it puts the parts together and keeps the model in step with the editor. */
public final class Shell implements Workbench {
  private static final int RELOAD_PAUSE_MILLIS = 600;
  private static final int FIRST_FRAME_WAIT_MILLIS = 400;
  private static final Duration UPKEEP_INTERVAL = Duration.seconds(1);

  private final Stage stage;
  private final Worker files = new Worker("files", Platform::runLater);
  private final Session session = new Session(Models::load, Platform::runLater);
  private final Worker exports = session.helper("exports");
  private final Query query = new Query(session);
  private final Banner alerts = Controls.named("alerts", new Banner());
  private final StatusBar status = new StatusBar(session);
  private final Workspace workspace;
  private final Preferences preferences;
  private final FileActions fileActions;
  private final EditorTabs editors;
  private final LowerPanes panes;
  private final ViewTabs views;
  private final SideSplit columns;
  private final Timeline upkeep = new Timeline(new KeyFrame(UPKEEP_INTERVAL, tick -> keepUp()));
  private final Runnable reloadSoon =
      Controls.afterPause(RELOAD_PAUSE_MILLIS, this::reloadIfEdited);
  private final InvalidationListener edited = text -> reloadSoon.run();
  private final Runnable appearSoon = Controls.afterPause(FIRST_FRAME_WAIT_MILLIS, this::appear);
  private Map<Path, String> loadedWith = Map.of();
  private boolean appeared;
  private boolean recoveryFailed;

  public Shell(Stage stage, Surroundings surroundings) {
    this.stage = stage;
    workspace = new Workspace(surroundings.folders(), files, this::alert);
    preferences = new Preferences(stage, surroundings, workspace.recent(), files);
    fileActions = new FileActions(stage, workspace, surroundings.dialogs(), this::say);
    editors = new EditorTabs(workspace, this, fileActions, preferences.codeStyle());
    panes = new LowerPanes(this, preferences.codeStyle());
    views = new ViewTabs(this, status);
    var left = new SideSplit(Side.BOTTOM, panes, 200, editors);

    columns = new SideSplit(Side.LEFT, left, 480, views);
    var root = new BorderPane(columns);
    root.setTop(new VBox(new Menus(this).bar(), alerts));
    root.setBottom(status);
    var scene = new Scene(root, preferences.width(), preferences.height());
    Controls.follow(preferences.dark(), dark -> Theme.apply(scene, dark));
    fileActions.acceptDrops(scene);
    workspace.documents().addListener((InvalidationListener) changed -> reloadSoon.run());
    workspace.front().addListener((property, old, current) -> frontChanged(old, current));
    session
        .busy()
        .addListener(
            (property, old, busy) -> {
              if (!busy && !appeared) {
                Platform.runLater(this::appear);
              }
            });
    stage.setScene(scene);
    stage.getIcons().add(Theme.icon());
    stage.setTitle("Contractum");
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
  }

  /**
   * Shows the window on the last work, with this file in front. A quick model is drawn in the very
   * first frame, which spares both the time and the flicker of an empty window's frames.
   */
  public void show(@Nullable Path file) {
    workspace.start(file);
    upkeep.setCycleCount(Timeline.INDEFINITE);
    upkeep.play();
    appearSoon.run();
  }

  private void appear() {
    if (!appeared) {
      appeared = true;
      stage.show();
    }
  }

  private void frontChanged(@Nullable Document old, @Nullable Document current) {
    if (old != null) {
      old.text().removeListener(edited);
      query.draft().unbindBidirectional(old.draft());
    }
    session.close();
    if (current == null) {
      stage.titleProperty().unbind();
      stage.setTitle("Contractum");
      query.draft().set(Draft.FIRST_EXAMPLE);
    } else {
      stage.titleProperty().bind(current.name().concat(" – Contractum"));
      current.text().addListener(edited);
      modelShown().set(true);
      query.draft().bindBidirectional(current.draft());
      reload();
      if (!appeared) {
        // The first frame needs this anyway, and now it overlaps the model's load.
        stage.getScene().getRoot().applyCss();
        // The graph's way here has had to wait for that.
        appearSoon.run();
      }
    }
    panes.termEditor().area().getUndoManager().forgetHistory();
  }

  void reload() {
    Document document = workspace.front().get();
    if (document != null) {
      loadedWith = unsavedBehind();
      session.load(document.source(), loadedWith);
    }
  }

  /** The edits in the other tabs, which count if the model requires their files. */
  private Map<Path, String> unsavedBehind() {
    return workspace.documents().stream()
        .filter(other -> other != workspace.front().get() && other.modified().get())
        .filter(other -> other.path() != null)
        .collect(Collectors.toMap(Document::path, other -> other.text().get(), (one, two) -> one));
  }

  /** Says whether there was an edit to load. */
  private boolean reloadIfEdited() {
    Document document = workspace.front().get();
    Source loaded = session.source();
    boolean stale =
        document != null
            && loaded != null
            && !(loaded.text().equals(document.text().get()) && unsavedBehind().equals(loadedWith));
    if (stale) {
      reload();
    }
    return stale;
  }

  /** Explores the term editor's text in the model as it is now written. */
  void exploreTyped() {
    views.showTerm();
    if (reloadIfEdited() || session.isLoading()) {
      query.exploreAfterLoad();
    } else {
      query.explore();
    }
  }

  private void keepUp() {
    workspace.checkDisk();
    workspace.remember(
        () -> recoveryFailed = false,
        failure -> {
          if (!recoveryFailed) {
            alert(Diagnostic.warning(null, "Unsaved work is not being kept: " + failure.message()));
          }
          recoveryFailed = true;
        });
  }

  /** Closes the window. Unsaved text waits for the next start, so it asks only if that fails. */
  public void quit() {
    workspace.remember(
        this::close,
        failure -> {
          if (fileActions.mayLoseUnsaved(failure)) {
            close();
          }
        });
  }

  private void close() {
    upkeep.stop();
    workspace.front().set(null);
    views.close();
    preferences.save();
    workspace.release(
        () -> {
          files.close();
          exports.close();
          stage.hide();
        });
  }

  @Override
  public Session session() {
    return session;
  }

  @Override
  public Query query() {
    return query;
  }

  @Override
  public ObservableValue<Boolean> dark() {
    return preferences.dark();
  }

  @Override
  public Worker exports() {
    return exports;
  }

  @Override
  public void explore(Object term) {
    query.exploreTerms(List.of(term), null);
    views.showGraph();
  }

  @Override
  public void explore(Object term, @Nullable Relation relation, String note) {
    query.exploreTerms(List.of(term), relation);
    views.showGraph(note);
  }

  @Override
  public void showProofs(List<Proof> proofs) {
    views.showProofs(proofs);
  }

  @Override
  public void reveal(Span place) {
    Path path = place.source().path();
    modelShown().set(true);
    if (Query.isInTerm(place)) {
      panes.showTerm();
      panes.termEditor().reveal(place.start(), place.end());
    } else if (path == null || editors.isInFront(place)) {
      editors.reveal(place);
    } else {
      workspace.open(path, opened -> editors.reveal(place));
    }
  }

  @Override
  public void spotlight(@Nullable Span place) {
    editors.spotlight(place);
  }

  @Override
  public Optional<Path> chooseExport(String extension) {
    return fileActions.chooseExport(extension);
  }

  @Override
  public void say(String message) {
    status.say(message);
  }

  @Override
  public void alert(Diagnostic failure) {
    boolean error = failure.severity() == Diagnostic.Severity.ERROR;
    alerts.show(
        error ? Banner.Tone.ERROR : Banner.Tone.WARNING,
        Words.problem(failure),
        Controls.icon(Feather.X, "Dismiss", alerts::hide));
  }

  /** Whether the model and the panes under it are in view. */
  BooleanProperty modelShown() {
    return columns.panelShown();
  }

  Stage stage() {
    return stage;
  }

  Workspace workspace() {
    return workspace;
  }

  Preferences preferences() {
    return preferences;
  }

  FileActions fileActions() {
    return fileActions;
  }

  EditorTabs editors() {
    return editors;
  }

  LowerPanes panes() {
    return panes;
  }

  ViewTabs views() {
    return views;
  }
}
