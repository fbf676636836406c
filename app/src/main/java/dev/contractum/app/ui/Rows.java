package dev.contractum.app.ui;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/** A list whose rows wrap to its width, and open by a click or by Enter. */
public final class Rows<T> extends ListView<T> {
  public Rows(ObservableList<T> items, Function<T, Node> row, Consumer<T> open, String whenEmpty) {
    super(items);
    getStyleClass().add("rows");
    setPlaceholder(Controls.muted(whenEmpty));
    setCellFactory(list -> new Row<>(row, open));
    setOnKeyPressed(
        event -> {
          T chosen = getSelectionModel().getSelectedItem();
          if (event.getCode() == KeyCode.ENTER && chosen != null) {
            open.accept(chosen);
          }
        });
  }

  private static final class Row<T> extends ListCell<T> {
    private final Function<T, Node> content;

    Row(Function<T, Node> content, Consumer<T> open) {
      this.content = content;
      setPrefWidth(0);
      setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
      setOnMouseClicked(
          event -> {
            if (!isEmpty()) {
              open.accept(getItem());
            }
          });
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
      super.updateItem(item, empty);
      setGraphic(empty || item == null ? null : content.apply(item));
    }

    @Override
    protected double computePrefHeight(double width) {
      Node graphic = getGraphic();
      if (graphic == null || width <= 0) {
        return super.computePrefHeight(width);
      }
      double inner = width - snappedLeftInset() - snappedRightInset();
      return graphic.prefHeight(inner) + snappedTopInset() + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
      super.layoutChildren();
      Node graphic = getGraphic();
      if (graphic != null) {
        graphic.resizeRelocate(
            snappedLeftInset(),
            snappedTopInset(),
            getWidth() - snappedLeftInset() - snappedRightInset(),
            getHeight() - snappedTopInset() - snappedBottomInset());
      }
    }
  }
}
