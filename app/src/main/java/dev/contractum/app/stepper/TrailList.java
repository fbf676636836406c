package dev.contractum.app.stepper;

import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.TermLine;
import dev.contractum.app.ui.Words;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Every term of the path so far. Rows have one height, so that a long trail scrolls smoothly. */
final class TrailList extends ListView<Visit> {
  private static final double ROW_HEIGHT = 26;

  TrailList(StepperModel model) {
    super(model.trail());
    setId("trail");
    getStyleClass().add("rows");
    setFixedCellSize(ROW_HEIGHT);
    setFocusTraversable(false);
    setCellFactory(list -> new Row(model));
    model
        .place()
        .addListener(
            (property, old, place) -> {
              if (place != null) {
                getSelectionModel().select(place.position());
                bringIntoView(place.position());
              }
            });
  }

  private void bringIntoView(int row) {
    if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
      // The flow learns of new rows only when it is laid out.
      layout();
      flow.scrollTo(row);
      flow.layout();
      flow.scrollTo(row);
    }
  }

  private static final class Row extends ListCell<Visit> {
    Row(StepperModel model) {
      setPrefWidth(0);
      setOnMouseClicked(
          event -> {
            int index = getIndex();
            if (!isEmpty()) {
              model.perform(walk -> walk.goTo(index));
            }
          });
    }

    @Override
    protected void updateItem(@Nullable Visit visit, boolean empty) {
      super.updateItem(visit, empty);
      if (empty || visit == null) {
        setGraphic(null);
        return;
      }
      Label number = column(Words.number(getIndex()), 54, "text-muted");
      number.setAlignment(Pos.CENTER_RIGHT);
      String rule = visit.via() == null ? "start" : Words.step(visit.via());
      String cycle = visit.repeats() >= 0 ? "↻ " : "";
      HBox row =
          Controls.row(number, column(cycle + rule, 96, "rule-name"), TermLine.of(visit.term()));
      row.setSpacing(12);
      row.maxWidthProperty().bind(widthProperty().subtract(24));
      setGraphic(row);
    }

    private static Label column(String text, double width, String styleClass) {
      var label = new Label(text);
      label.getStyleClass().addAll(styleClass, "small");
      label.setMinWidth(width);
      label.setMaxWidth(width);
      return label;
    }
  }
}
