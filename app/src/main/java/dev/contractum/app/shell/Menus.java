package dev.contractum.app.shell;

import static dev.contractum.app.ui.Controls.item;

import dev.contractum.app.editor.CodeEditor;
import dev.contractum.app.store.Document;
import dev.contractum.app.ui.Controls;
import dev.contractum.model.load.BundledModels;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/**
 * The menu bar. Every command that has keys is here, and the sheet of shortcuts is made from it.
 */
final class Menus {
  private final Shell shell;
  private final MenuBar bar = new MenuBar();

  Menus(Shell shell) {
    this.shell = shell;
    bar.setUseSystemMenuBar(true);
    bar.getMenus().addAll(file(), edit(), explore(), view(), examples(), help());
  }

  MenuBar bar() {
    return bar;
  }

  private static Menu menu(String title, MenuItem... items) {
    var menu = new Menu("_" + title, null, items);
    menu.setId(title.replace("_", "").toLowerCase(Locale.ROOT) + "-menu");
    return menu;
  }

  private Menu file() {
    FileActions files = shell.fileActions();
    return menu(
        "File",
        item("New model", "Shortcut+N", shell.workspace()::create),
        item("Open…", "Shortcut+O", files::open),
        recent(),
        new SeparatorMenuItem(),
        onDocument("Save", "Shortcut+S", document -> files.save(document, () -> {})),
        onDocument("Save as…", "Shortcut+Shift+S", d -> files.saveAs(d, shell::reload)),
        onDocument("Close", "Shortcut+W", files::close),
        new SeparatorMenuItem(),
        item("Quit", "Shortcut+Q", shell::quit));
  }

  private MenuItem onDocument(String text, String keys, Consumer<Document> action) {
    var front = shell.workspace().front();
    MenuItem item = item(text, keys, () -> Optional.ofNullable(front.get()).ifPresent(action));
    item.disableProperty().bind(front.isNull());
    return item;
  }

  private Menu recent() {
    ObservableList<Path> paths = shell.workspace().recent();
    var menu = new Menu("Open recent");
    InvalidationListener fill =
        changed ->
            menu.getItems()
                .setAll(
                    paths.stream()
                        .map(path -> item(path.toString(), () -> shell.fileActions().open(path)))
                        .toList());
    paths.addListener(fill);
    fill.invalidated(paths);
    menu.disableProperty().bind(Bindings.isEmpty(paths));
    return menu;
  }

  private Menu edit() {
    return menu(
        "Edit",
        onEditor("Undo", "Shortcut+Z", editor -> editor.area().undo()),
        onEditor("Redo", "Shortcut+Shift+Z", editor -> editor.area().redo()),
        new SeparatorMenuItem(),
        onEditor("Cut", "Shortcut+X", editor -> editor.area().cut()),
        onEditor("Copy", "Shortcut+C", editor -> editor.area().copy()),
        onEditor("Paste", "Shortcut+V", editor -> editor.area().paste()),
        new SeparatorMenuItem(),
        onEditor("Find", "Shortcut+F", editor -> editor.commands().find(false)),
        onEditor("Replace", "Shortcut+R", editor -> editor.commands().find(true)),
        onEditor("Go to definition", "F12", editor -> editor.commands().goToDefinition()),
        onEditor("Complete name", "Ctrl+Space", editor -> editor.commands().complete()),
        new SeparatorMenuItem(),
        onEditor("Toggle comment", "Shortcut+Slash", editor -> editor.commands().toggleComment()),
        onEditor("Indent lines", "Shortcut+I", editor -> editor.commands().reindent()),
        onEditor("Select enclosing list", "Shortcut+E", e -> e.commands().selectEnclosing()));
  }

  /** A command for the term editor while that has the keyboard, and else for the model's. */
  private MenuItem onEditor(String text, String keys, Consumer<CodeEditor> action) {
    return pane(
        text,
        keys,
        () -> {
          CodeEditor term = shell.panes().termEditor();
          Optional<CodeEditor> editor =
              term.isFocusWithin() ? Optional.of(term) : shell.editors().front();
          editor.ifPresent(chosen -> chosen.area().requestFocus());
          editor.ifPresent(action);
        });
  }

  private Menu explore() {
    MenuItem stop = item("Stop", "Shortcut+Period", shell.session()::stop);
    stop.disableProperty().bind(shell.session().busy().not());
    Menu menu =
        menu(
            "Explore",
            item("Explore the term", "Shortcut+Enter", shell::exploreTyped),
            item("Reload the model", "F5", shell::reload),
            stop,
            new SeparatorMenuItem());
    menu.setText("E_xplore");
    menu.getItems().addAll(shell.views().commands());
    return menu;
  }

  private Menu view() {
    Preferences preferences = shell.preferences();
    CheckMenuItem dark = Controls.check("Dark theme", preferences.dark());
    dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
    CheckMenuItem model = Controls.check("Show the model", shell.modelShown());
    model.setAccelerator(KeyCombination.valueOf("Shortcut+B"));
    Menu menu =
        menu(
            "View",
            new SeparatorMenuItem(),
            pane("Model editor", "Shortcut+M", this::focusModel),
            pane("Term editor", "Shortcut+T", this::focusTerm),
            pane("Output", "Shortcut+Shift+O", () -> shell.panes().show("output")),
            pane("Tests", "Shortcut+Shift+T", () -> shell.panes().show("tests")),
            pane("Problems", "Shortcut+Shift+P", () -> shell.panes().show("problems")),
            new SeparatorMenuItem(),
            model,
            dark,
            item("Larger code", "Shortcut+Equals", () -> preferences.growFont(1)),
            item("Smaller code", "Shortcut+Minus", () -> preferences.growFont(-1)),
            item("Usual code size", "Shortcut+0", preferences::resetFont));
    menu.getItems().addAll(0, shell.views().menuItems());
    return menu;
  }

  /** A command that works on the model's side of the window, and so brings that into view. */
  private MenuItem pane(String text, String keys, Runnable action) {
    return item(
        text,
        keys,
        () -> {
          shell.modelShown().set(true);
          action.run();
        });
  }

  private void focusModel() {
    shell.editors().front().ifPresent(editor -> editor.area().requestFocus());
  }

  private void focusTerm() {
    shell.panes().showTerm();
    CodeEditor term = shell.panes().termEditor();
    term.reveal(0, term.area().getLength());
  }

  private Menu examples() {
    Menu menu =
        menu("Examples", item("Gallery…", () -> Gallery.open(shell)), new SeparatorMenuItem());
    menu.setText("Ex_amples");
    for (BundledModels.Entry entry : BundledModels.all()) {
      MenuItem item = item(entry.title(), () -> shell.workspace().openExample(entry));
      item.setId("example-" + entry.name());
      menu.getItems().add(item);
    }
    return menu;
  }

  private Menu help() {
    return menu(
        "Help",
        item(
            "Keyboard shortcuts",
            "F1",
            () -> ShortcutSheet.show(shell.stage(), bar.getMenus(), shell.views().keys())));
  }
}
