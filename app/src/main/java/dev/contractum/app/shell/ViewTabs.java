package dev.contractum.app.shell;

import dev.contractum.app.check.CheckTab;
import dev.contractum.app.derivation.DerivationsTab;
import dev.contractum.app.graph.CompareTab;
import dev.contractum.app.graph.GraphTab;
import dev.contractum.app.session.LoadedModel;
import dev.contractum.app.session.Session;
import dev.contractum.app.session.Shortcut;
import dev.contractum.app.session.ViewTab;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.stepper.StepperTab;
import dev.contractum.app.stream.StreamsTab;
import dev.contractum.app.ui.Banner;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Example;
import dev.contractum.model.api.Proof;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.event.ActionEvent;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The views in the middle of the window. A new view is one more entry in {@link #views}. */
final class ViewTabs extends BorderPane {
  private final TabPane tabs = Controls.named("views", new TabPane());
  private final Map<ViewTab, Tab> all = new LinkedHashMap<>();
  private final Banner broken = Controls.named("broken", new Banner());
  private final Banner note = Controls.named("note", new Banner());
  private final Workbench workbench;
  private final DerivationsTab derivations;

  ViewTabs(Workbench workbench, StatusBar status) {
    this.workbench = workbench;
    derivations = new DerivationsTab(workbench);
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, current) -> {
              if (old != null) {
                viewOf(old).shown(false);
              }
              if (current != null) {
                status.follow(viewOf(current).status());
                viewOf(current).shown(true);
              }
            });
    for (ViewTab view : views()) {
      var tab = new Tab(view.title(), view.content());
      tab.setId(view.title().toLowerCase(Locale.ROOT) + "-tab");
      tab.setUserData(view);
      all.put(view, tab);
      Controls.follow(view.available(), available -> offer(view, available));
    }
    workbench.session().problems().addListener((InvalidationListener) changed -> showError());
    workbench.session().model().addListener((property, old, current) -> opened(old, current));
    setCenter(tabs);
    workbench.query().onNewRequest(note::hide);
    workbench.session().model().addListener((property, old, current) -> note.hide());
    setBottom(new VBox(note, broken));
  }

  private List<ViewTab> views() {
    return List.of(
        new GraphTab(workbench),
        new StepperTab(workbench),
        derivations,
        new CompareTab(workbench),
        new StreamsTab(workbench),
        new CheckTab(workbench));
  }

  /** A model of streams with no example to explore opens on the view that has something to show. */
  private void opened(@Nullable LoadedModel old, @Nullable LoadedModel current) {
    if (current != null
        && (old == null || !old.source().name().equals(current.source().name()))
        && current.examples().isEmpty()
        && current.source().text().contains("contractum/cstream")) {
      all.values().stream()
          .filter(tab -> viewOf(tab) instanceof StreamsTab)
          .forEach(tabs.getSelectionModel()::select);
    }
  }

  private static ViewTab viewOf(Tab tab) {
    return (ViewTab) tab.getUserData();
  }

  private void offer(ViewTab view, boolean available) {
    Tab tab = all.get(view);
    tabs.getTabs().remove(tab);
    if (available) {
      long before =
          all.values().stream().takeWhile(t -> t != tab).filter(tabs.getTabs()::contains).count();
      tabs.getTabs().add((int) before, tab);
    }
  }

  /** The first error stands under the view, so that it is seen whichever lower pane is open. */
  private void showError() {
    Session session = workbench.session();
    Optional<Diagnostic> first =
        session.problems().stream()
            .filter(problem -> problem.severity() == Diagnostic.Severity.ERROR)
            .findFirst();
    if (first.isEmpty()) {
      broken.hide();
      return;
    }
    boolean stale = session.broken().get() && session.model().getValue() != null;
    String text = Words.shorten(Words.problem(first.get()), 300);
    text += stale ? "\nThe views show the last version that loaded." : "";
    Span place = first.get().span();
    if (place == null) {
      broken.show(Banner.Tone.ERROR, text);
    } else {
      Hyperlink link = Controls.link(place.toString(), () -> workbench.reveal(place));
      link.setMinWidth(USE_PREF_SIZE);
      broken.show(Banner.Tone.ERROR, text, link);
    }
  }

  void showProofs(List<Proof> proofs) {
    Tab tab = Objects.requireNonNull(all.get(derivations));
    if (!tabs.getTabs().contains(tab)) {
      // The premise's judgment may be private to another file.
      offer(derivations, true);
    }
    show(tab);
    derivations.show(proofs);
  }

  void showGraph() {
    tabs.getSelectionModel().selectFirst();
  }

  /** Shows the graph, with a note under it until another term is explored. */
  void showGraph(String text) {
    showGraph();
    note.show(Banner.Tone.NOTE, text, Controls.button("Hide", "Hide this note", note::hide));
  }

  /** Brings a view of the term to the front, unless one is there. */
  void showTerm() {
    ViewTab front = viewOf(tabs.getSelectionModel().getSelectedItem());
    if (!(front instanceof StepperTab || front instanceof CompareTab)) {
      showGraph();
    }
  }

  /** Brings the view that the example's call asks for to the front. */
  void showFor(Example example) {
    Class<?> wanted = example.caller().startsWith("stepper") ? StepperTab.class : GraphTab.class;
    all.values().stream().filter(tab -> wanted.isInstance(viewOf(tab))).forEach(this::show);
  }

  /** One item for each view, with Ctrl and its number as keys. */
  List<MenuItem> menuItems() {
    var items = new ArrayList<MenuItem>();
    all.forEach(
        (view, tab) -> {
          String keys = "Shortcut+" + (items.size() + 1);
          MenuItem item = Controls.item(view.title(), keys, () -> show(tab));
          item.disableProperty().bind(view.available().map(available -> !available));
          items.add(item);
        });
    return items;
  }

  private void show(Tab tab) {
    tabs.getSelectionModel().select(tab);
    viewOf(tab).takeFocus();
  }

  /** The views' own commands, for the Explore menu. Each brings its view to the front. */
  List<MenuItem> commands() {
    var items = new ArrayList<MenuItem>();
    for (ViewTab view : all.keySet()) {
      List<MenuItem> own = view.commands();
      if (!own.isEmpty()) {
        items.add(new SeparatorMenuItem());
        items.addAll(own);
        Tab tab = Objects.requireNonNull(all.get(view));
        own.forEach(item -> item.addEventHandler(ActionEvent.ACTION, event -> show(tab)));
      }
    }
    return items;
  }

  /** The keys that work inside each view, by the view's title. */
  Map<String, List<Shortcut>> keys() {
    var keys = new LinkedHashMap<String, List<Shortcut>>();
    all.keySet().forEach(view -> keys.put(view.title(), view.keys()));
    return keys;
  }

  void close() {
    all.keySet().forEach(ViewTab::close);
  }
}
