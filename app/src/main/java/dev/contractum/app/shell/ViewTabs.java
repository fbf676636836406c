package dev.contractum.app.shell;

import dev.contractum.app.derivation.DerivationsTab;
import dev.contractum.app.graph.GraphTab;
import dev.contractum.app.session.LoadedModel;
import dev.contractum.app.session.Session;
import dev.contractum.app.session.Shortcut;
import dev.contractum.app.session.ViewTab;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Banner;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Example;
import dev.contractum.model.api.Proof;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The tabs in the middle of the window. Each view is made on first use, for a quick start. */
final class ViewTabs extends BorderPane {
  private final TabPane tabs = Controls.named("views", new TabPane());
  private final Map<View, Tab> all = new EnumMap<>(View.class);
  private final Map<View, ViewTab> made = new EnumMap<>(View.class);
  private final Banner broken = Controls.named("broken", new Banner());
  private final Banner note = Controls.named("note", new Banner());
  private final Workbench workbench;

  ViewTabs(Workbench workbench, StatusBar status) {
    this.workbench = workbench;
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, current) -> {
              if (old != null) {
                contentOf(viewOf(old)).shown(false);
                workbench.spotlight(null);
              }
              if (current != null) {
                ViewTab front = contentOf(viewOf(current));
                current.setContent(front.content());
                status.follow(front.status());
                front.shown(true);
              }
            });
    for (View view : View.values()) {
      Controls.follow(suits(view), available -> offer(view, available));
    }
    workbench.session().problems().addListener((InvalidationListener) changed -> showError());
    workbench.session().model().addListener((property, old, current) -> opened(old, current));
    workbench.query().onNewRequest(note::hide);
    tabs.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> passFocusToView());
    setCenter(tabs);
    setBottom(new VBox(note, broken));
  }

  /** A click leaves the keyboard with the row of tabs, where a view's keys would change the tab. */
  private void passFocusToView() {
    if (getScene().getFocusOwner() == tabs) {
      show(viewOf(tabs.getSelectionModel().getSelectedItem()));
    }
  }

  private ObservableValue<Boolean> suits(View view) {
    return workbench.session().model().map(view::suits).orElse(view.suits(null));
  }

  private Tab tabOf(View view) {
    return all.computeIfAbsent(
        view,
        absent -> {
          var tab = new Tab(view.title);
          tab.setId(view.title.toLowerCase(Locale.ROOT) + "-tab");
          tab.setUserData(view);
          return tab;
        });
  }

  private ViewTab contentOf(View view) {
    return made.computeIfAbsent(view, absent -> view.make(workbench));
  }

  private static View viewOf(Tab tab) {
    return (View) tab.getUserData();
  }

  /** A model of streams with no example to explore opens on the view that has something to show. */
  private void opened(@Nullable LoadedModel old, @Nullable LoadedModel current) {
    note.hide();
    if (current != null
        && (old == null || !old.source().name().equals(current.source().name()))
        && current.examples().isEmpty()
        && current.source().text().contains("contractum/cstream")) {
      select(View.STREAMS);
    }
  }

  private void offer(View view, boolean available) {
    Tab tab = tabOf(view);
    if (!available) {
      tabs.getTabs().remove(tab);
    } else if (!tabs.getTabs().contains(tab)) {
      long before = tabs.getTabs().stream().filter(t -> viewOf(t).compareTo(view) < 0).count();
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
    // The premise's judgment may be private to another file.
    offer(View.DERIVATIONS, true);
    show(View.DERIVATIONS);
    ((DerivationsTab) contentOf(View.DERIVATIONS)).show(proofs);
  }

  void showGraph() {
    select(View.GRAPH);
  }

  /** Shows the graph, with a note under it until another term is explored. */
  void showGraph(String text) {
    showGraph();
    note.show(Banner.Tone.NOTE, text, Controls.button("Hide", "Hide this note", note::hide));
  }

  /** Brings a view of the term to the front, unless one is there. */
  void showTerm() {
    View front = viewOf(tabs.getSelectionModel().getSelectedItem());
    if (front != View.STEPPER && front != View.COMPARE) {
      showGraph();
    }
  }

  /** Brings the view that the example's call asks for to the front. */
  void showFor(Example example) {
    show(example.caller().startsWith("stepper") ? View.STEPPER : View.GRAPH);
  }

  /** One item for each view, with Ctrl and its number as keys. */
  List<MenuItem> menuItems() {
    var items = new ArrayList<MenuItem>();
    for (View view : View.values()) {
      MenuItem item = Controls.item(view.title, "Shortcut+" + (items.size() + 1), () -> show(view));
      item.disableProperty().bind(suits(view).map(available -> !available));
      items.add(item);
    }
    return items;
  }

  private void select(View view) {
    tabs.getSelectionModel().select(tabOf(view));
  }

  private void show(View view) {
    select(view);
    // A view that has just been made has no skins yet, and so nothing that could take the keyboard.
    tabs.applyCss();
    contentOf(view).takeFocus();
  }

  /** The graph's commands, for the Explore menu. Each brings the graph to the front. */
  List<MenuItem> commands() {
    List<MenuItem> items = ((GraphTab) contentOf(View.GRAPH)).commands();
    items.forEach(item -> item.addEventHandler(ActionEvent.ACTION, event -> show(View.GRAPH)));
    return items;
  }

  /** The keys that work inside each view, by the view's title. */
  Map<String, List<Shortcut>> keys() {
    var keys = new LinkedHashMap<String, List<Shortcut>>();
    for (View view : View.values()) {
      keys.put(view.title, contentOf(view).keys());
    }
    return keys;
  }

  void close() {
    made.values().forEach(ViewTab::close);
  }
}
