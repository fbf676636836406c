package dev.contractum.app.session;

import java.util.List;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;

/**
 * A view in the middle of the window. {@code ui.ViewLayout} gives it a toolbar and an inspector.
 */
public interface ViewTab {
  String title();

  Node content();

  /** What the status bar says while this tab is in front. */
  ObservableValue<String> status();

  /** Whether the tab has anything to show for the current model; it is hidden while not. */
  default ObservableValue<Boolean> available() {
    return new SimpleBooleanProperty(true);
  }

  /** The tab has come to the front, or has left it. */
  default void shown(boolean inFront) {}

  /** Moves the keyboard into the view. */
  default void takeFocus() {
    content().requestFocus();
  }

  /** Items for the Explore menu; their keys work anywhere in the window. */
  default List<MenuItem> commands() {
    return List.of();
  }

  /** The keys that work inside the view, for the sheet of shortcuts. */
  default List<Shortcut> keys() {
    return List.of();
  }

  /** The window is closing. */
  default void close() {}
}
