package dev.contractum.app.shell;

import dev.contractum.app.session.Shortcut;
import dev.contractum.app.ui.Controls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** Lists every key: those of the menus, and those that work inside the editors and the views. */
final class ShortcutSheet {
  private static final List<Shortcut> EDITOR_KEYS =
      List.of(
          new Shortcut("Tab", "Indent the line or the selection"),
          new Shortcut("\\lambda Space", "λ, and other TeX names"),
          new Shortcut("Ctrl+click", "Go to definition"));

  private ShortcutSheet() {}

  static void show(Stage owner, List<Menu> menus, Map<String, List<Shortcut>> viewKeys) {
    var groups = new LinkedHashMap<String, List<Shortcut>>();
    for (Menu menu : menus) {
      groups.put(
          menu.getText().replace("_", ""),
          menu.getItems().stream()
              .filter(item -> item.getAccelerator() != null)
              .map(item -> new Shortcut(item.getAccelerator().getDisplayText(), item.getText()))
              .toList());
    }
    groups.put("In an editor", EDITOR_KEYS);
    viewKeys.forEach((view, keys) -> groups.put("In the " + view + " tab", keys));
    groups.values().removeIf(List::isEmpty);
    var scroll = new ScrollPane(columns(groups));
    scroll.setPrefViewportHeight(Math.min(620, owner.getHeight() - 160));

    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    var sheet = new Dialog<ButtonType>();
    sheet.initOwner(owner);
    sheet.setTitle("Keyboard shortcuts");
    sheet.setResizable(true);
    sheet.getDialogPane().setContent(Controls.named("shortcuts", scroll));
    sheet.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    sheet.getDialogPane().getStyleClass().add("sheet");
    sheet.show();
  }

  /** Each group goes into the column that is shortest so far. */
  private static HBox columns(Map<String, List<Shortcut>> groups) {
    List<VBox> columns = List.of(new VBox(18), new VBox(18), new VBox(18));
    var lines = new int[columns.size()];
    groups.forEach(
        (title, keys) -> {
          int shortest = 0;
          for (int column = 1; column < lines.length; column++) {
            shortest = lines[column] < lines[shortest] ? column : shortest;
          }
          lines[shortest] += keys.size() + 2;
          columns.get(shortest).getChildren().add(Controls.section(title, table(keys)));
        });
    var row = new HBox(28, columns.toArray(Node[]::new));
    row.getStyleClass().add("sheet-columns");
    return row;
  }

  private static Label cell(String text, String styleClass) {
    var label = new Label(text);
    label.getStyleClass().addAll("small", styleClass);
    return label;
  }

  private static GridPane table(List<Shortcut> keys) {
    var table = new GridPane(10, 4);
    table.getColumnConstraints().add(new ColumnConstraints(116));
    for (Shortcut shortcut : keys) {
      table.addRow(
          table.getRowCount(), cell(shortcut.keys(), "strong"), cell(shortcut.action(), "label"));
    }
    return table;
  }
}
