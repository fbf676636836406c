package dev.contractum.app.shell;

import dev.contractum.app.editor.CodeEditor;
import dev.contractum.app.editor.Mark;
import dev.contractum.app.session.Query;
import dev.contractum.app.session.Session;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.store.Document;
import dev.contractum.app.store.Workspace;
import dev.contractum.app.ui.Banner;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Placeholder;
import dev.contractum.app.ui.Words;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One editor for each open document, with the session's problems underlined in it. */
final class EditorTabs extends StackPane {
  private final Workspace workspace;
  private final Session session;
  private final ModelNames names;
  private final FileActions fileActions;
  private final ObservableValue<String> codeStyle;
  private final TabPane tabs = Controls.named("documents", new TabPane());
  private final Map<Document, Tab> pages = new LinkedHashMap<>();

  /** An editor is made when its document first comes to the front, for a quick start. */
  private final Map<Document, CodeEditor> editors = new HashMap<>();

  private boolean rearranging;

  EditorTabs(
      Workspace workspace,
      Workbench workbench,
      FileActions fileActions,
      ObservableValue<String> codeStyle) {
    this.workspace = workspace;
    session = workbench.session();
    names = new ModelNames(workbench);
    this.fileActions = fileActions;
    this.codeStyle = codeStyle;
    var empty = new Placeholder(Feather.FILE_TEXT);
    empty.say("No model is open", "Use the File or the Examples menu, or drop a file here.");
    tabs.visibleProperty().bind(Bindings.isNotEmpty(tabs.getTabs()));
    tabs.setTabDragPolicy(TabPane.TabDragPolicy.REORDER);
    getChildren().addAll(empty, tabs);
    workspace.documents().addListener((InvalidationListener) changed -> matchDocuments());
    workspace.front().addListener((property, old, current) -> matchDocuments());
    session.problems().addListener((InvalidationListener) changed -> underline());
    tabs.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, tab) -> {
              if (!rearranging && tab != null) {
                workspace.front().set((Document) tab.getUserData());
              }
            });
  }

  private void matchDocuments() {
    rearranging = true;
    pages.keySet().retainAll(workspace.documents());
    editors.keySet().retainAll(workspace.documents());
    tabs.getTabs().removeIf(tab -> !pages.containsKey((Document) tab.getUserData()));
    for (Document document : workspace.documents()) {
      if (!pages.containsKey(document)) {
        Tab page = page(document);
        pages.put(document, page);
        tabs.getTabs().add(page);
      }
    }
    Document front = workspace.front().get();
    Tab page = pages.get(front);
    if (front != null && page != null) {
      editors.computeIfAbsent(front, absent -> fill(page, absent));
      tabs.getSelectionModel().select(page);
    }
    rearranging = false;
  }

  private CodeEditor fill(Tab page, Document document) {
    var editor = new CodeEditor(document.text(), true);
    editor.setSurrounds(names);
    editor.area().styleProperty().bind(codeStyle);
    editor.area().setAccessibleText("Model");
    var content = new BorderPane(editor);
    content.setTop(conflictBanner(document));
    page.setContent(content);
    return editor;
  }

  private Tab page(Document document) {
    var tab = new Tab();
    tab.setUserData(document);
    tab.textProperty()
        .bind(document.name().concat(Bindings.when(document.modified()).then(" ●").otherwise("")));
    var place = new Tooltip();
    place.setOnShowing(
        event -> place.setText(document.needsFile() ? "Not saved" : "" + document.path()));
    tab.setTooltip(place);
    tab.setOnCloseRequest(
        event -> {
          event.consume();
          fileActions.close(document);
        });
    return tab;
  }

  private Banner conflictBanner(Document document) {
    var banner = new Banner();
    Controls.follow(
        document.conflict(),
        conflict -> {
          banner.hide();
          if (conflict) {
            banner.show(
                Banner.Tone.WARNING,
                "This file has changed on disk.",
                Controls.button(
                    "Load it",
                    "Take the text on disk; Undo brings yours back",
                    () -> workspace.resolveConflict(document, true)),
                Controls.button(
                    "Keep mine",
                    "Keep this text; the next save replaces the file",
                    () -> workspace.resolveConflict(document, false)));
          }
        });
    return banner;
  }

  private void underline() {
    var marks = new ArrayList<Mark>();
    for (Diagnostic problem : session.problems()) {
      Span place = problem.span();
      if (place != null && isCurrent(place)) {
        boolean error = problem.severity() == Diagnostic.Severity.ERROR;
        marks.add(Mark.of(place, error, Words.problem(problem)));
      }
    }
    front().ifPresent(editor -> editor.setMarks(marks));
  }

  /** Whether the place is in the document in front, in this or an earlier version of its text. */
  boolean isInFront(Span place) {
    Document document = workspace.front().get();
    return document != null
        && !Query.isInTerm(place)
        && Objects.equals(document.path(), place.source().path());
  }

  private boolean isCurrent(Span place) {
    Document document = workspace.front().get();
    return document != null && place.source().text().equals(document.text().get());
  }

  void reveal(Span place) {
    front().ifPresent(editor -> editor.reveal(place.start(), place.end()));
  }

  void spotlight(@Nullable Span place) {
    if (place != null && isCurrent(place)) {
      front().ifPresent(editor -> editor.spotlight(place.start(), place.end()));
    } else {
      front().ifPresent(editor -> editor.spotlight(0, 0));
    }
  }

  /** The editor of the document in front. */
  Optional<CodeEditor> front() {
    return Optional.ofNullable(editors.get(workspace.front().get()));
  }
}
