package dev.contractum.app.session;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * A view in the middle of the window. {@code ui.ViewLayout} gives it a toolbar and an inspector. It
 * is made when it is first wanted, so a model may be loaded already.
 */
public interface ViewTab {

  Node content();

  /** What the status bar says while this tab is in front. */
  ObservableValue<String> status();

  /** The tab has come to the front, or has left it. */
  default void shown(boolean inFront) {}

  /** Moves the keyboard into the view. */
  default void takeFocus() {
    content().requestFocus();
  }

  /** The keys that work inside the view, for the sheet of shortcuts. */
  default List<Shortcut> keys() {
    return List.of();
  }

  /** The window is closing. */
  default void close() {}
}
