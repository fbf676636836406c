package dev.contractum.app.ui;

import atlantafx.base.theme.Styles;
import dev.contractum.app.code.Code;
import dev.contractum.app.code.UnicodeNames;
import dev.contractum.viz.scene.Prose;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Small controls in the window's style. Every button has a tooltip and a name for screen readers.
 */
public final class Controls {
  private static final double GAP = 6;

  private Controls() {}

  public static Button button(String text, String tip, Runnable action) {
    var button = explained(new Button(text), tip);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** A button that shows only an icon. */
  public static Button icon(Ikon icon, String tip, Runnable action) {
    Button button = button("", tip, action);
    button.setGraphic(new FontIcon(icon));
    button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, "quiet");
    return button;
  }

  public static ToggleButton toggle(String text, String tip) {
    var toggle = explained(new ToggleButton(text), tip);
    toggle.getStyleClass().add("quiet-toggle");
    return toggle;
  }

  public static MenuButton menu(String text, String tip, MenuItem... items) {
    return explained(new MenuButton(text, null, items), tip);
  }

  public static MenuItem item(String text, Runnable action) {
    var item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** A menu item with keys such as {@code Shortcut+S}. */
  public static MenuItem item(String text, String keys, Runnable action) {
    MenuItem item = item(text, action);
    item.setAccelerator(KeyCombination.valueOf(keys));
    return item;
  }

  /** A menu item that is ticked while the property is true. */
  public static CheckMenuItem check(String text, Property<Boolean> property) {
    var item = new CheckMenuItem(text);
    item.setMnemonicParsing(false);
    item.selectedProperty().bindBidirectional(property);
    return item;
  }

  /** A menu item that gives the property this value, and is ticked while it has it. */
  public static <T> RadioMenuItem radio(String text, Property<T> property, T value) {
    var item = new RadioMenuItem(text);
    item.setMnemonicParsing(false);
    Runnable tick = () -> item.setSelected(value.equals(property.getValue()));
    property.addListener((changed, old, current) -> tick.run());
    item.setOnAction(
        event -> {
          property.setValue(value);
          tick.run();
        });
    tick.run();
    return item;
  }

  public static Hyperlink link(String text, Runnable action) {
    var link = new Hyperlink(text);
    link.setMnemonicParsing(false);
    link.setOnAction(event -> action.run());
    return link;
  }

  /** A field in which, as in the editors, {@code \lambda} becomes λ. */
  public static TextField field(String id, String prompt) {
    var field = named(id, new TextField());
    field.setPromptText(prompt);
    field.setAccessibleText(prompt);
    field.addEventFilter(
        KeyEvent.ANY,
        event -> {
          boolean ends =
              event.getEventType() == KeyEvent.KEY_TYPED
                  ? UnicodeNames.isEndedBy(event.getCharacter())
                  : event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.TAB;
          if (ends && !event.isShortcutDown() && field.getSelection().getLength() == 0) {
            UnicodeNames.expand(new Code(field.getText()), field.getCaretPosition())
                .ifPresent(edit -> field.replaceText(edit.start(), edit.end(), edit.text()));
          }
        });
    return field;
  }

  /** A label that wraps instead of clipping. */
  public static Label text(String text, String... styleClasses) {
    var label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.getStyleClass().addAll(styleClasses);
    return label;
  }

  /** As {@link #text}, for a sentence that quotes terms: a line never breaks inside a short one. */
  public static Label sentence(String text, String... styleClasses) {
    return text(Prose.keepingTermsWhole(text), styleClasses);
  }

  public static Label muted(String text) {
    return text(text, Styles.TEXT_MUTED);
  }

  /** A titled part of an inspector. */
  public static VBox section(String title, List<? extends Node> content) {
    return section(title, "", content);
  }

  /** A section whose title ends in a name from the model, which keeps its case. */
  public static VBox section(String title, String name, List<? extends Node> content) {
    String heading = (title.toUpperCase(Locale.ROOT) + " " + name).strip();
    var section = new VBox(text(heading, "section-title"));
    section.getChildren().addAll(content);
    section.getStyleClass().add("section");
    return section;
  }

  public static VBox section(String title, Node... content) {
    return section(title, List.of(content));
  }

  public static HBox row(Node... children) {
    var row = new HBox(GAP, children);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** Lets a node take the room that is left in its row or column. */
  public static <T extends Node> T growing(T node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  public static Region spacer() {
    return growing(new Region());
  }

  public static <T extends Node> T named(String id, T node) {
    node.setId(id);
    return node;
  }

  /** Shows the node, and gives it room, only while the condition holds. */
  public static <T extends Node> T shownWhile(ObservableValue<Boolean> condition, T node) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
    return node;
  }

  /** Runs the action with the present value, and again at each change. */
  public static <T extends @Nullable Object> void follow(
      ObservableValue<T> value, Consumer<T> action) {
    value.addListener((property, old, current) -> action.accept(current));
    action.accept(value.getValue());
  }

  /** An action that runs once it has not been asked for during this long. */
  public static Runnable afterPause(int millis, Runnable action) {
    var pause = new PauseTransition(Duration.millis(millis));
    pause.setOnFinished(event -> action.run());
    return pause::playFromStart;
  }

  private static <T extends Labeled> T explained(T control, String tip) {
    var tooltip = new Tooltip(tip);
    tooltip.setShowDelay(Duration.millis(400));
    control.setTooltip(tooltip);
    control.setAccessibleText(tip);
    control.setMnemonicParsing(false);
    control.setMinWidth(Region.USE_PREF_SIZE);
    return control;
  }
}
