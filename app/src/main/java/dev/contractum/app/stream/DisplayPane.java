package dev.contractum.app.stream;

import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Display;
import dev.contractum.model.stream.Moment;
import dev.contractum.model.stream.Step;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.stream.KindLook;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** The {@code CStream-display} text, marked as the picture is. Only the lines in view are built. */
final class DisplayPane extends ListView<List<Display.Run>> {
  private static final double LINE_HEIGHT = 18;
  private static final int LINES_ABOVE = 2;

  private final StreamsModel model;
  private final ObservableValue<Palette> palette;

  DisplayPane(StreamsModel model, ObservableValue<Palette> palette) {
    this.model = model;
    this.palette = palette;
    setId("network-text");
    getStyleClass().addAll("network-text", "mono");
    setAccessibleText("The network as CStream-display prints it");
    setFixedCellSize(LINE_HEIGHT);
    setCellFactory(list -> new Line());
    model.shown.addListener((property, old, current) -> show(current));
    model.selected.addListener(
        (property, old, current) -> {
          refresh();
          bringIntoView(current);
        });
    palette.addListener((property, old, current) -> refresh());
    setOnKeyPressed(
        event -> {
          List<Display.Run> line = getSelectionModel().getSelectedItem();
          if (event.getCode() == KeyCode.ENTER && line != null) {
            selectNextOn(line);
          }
        });
  }

  private void show(@Nullable Shown shown) {
    getItems().setAll(shown == null ? List.of() : shown.display().lines());
    refresh();
    Step last = shown == null ? null : shown.moment().last();
    Step next = shown == null ? null : shown.moment().next();
    if (!bringIntoView(model.selected.get())
        && !bringIntoView(last == null ? null : last.result())) {
      bringIntoView(next == null ? null : next.subject());
    }
  }

  private boolean bringIntoView(@Nullable CStream node) {
    Shown shown = model.shown.get();
    if (shown == null || node == null || node == CStream.EMPTY) {
      return false;
    }
    int number = shown.moment().network().numberOf(node);
    if (number >= 0 && !isHover()) {
      scrollTo(Math.max(0, shown.display().lineOf(number) - LINES_ABOVE));
    }
    return number >= 0;
  }

  /** Enter goes through the nodes of a line, so that each can be selected from the keyboard. */
  private void selectNextOn(List<Display.Run> line) {
    Shown shown = model.shown.get();
    if (shown != null) {
      List<CStream> nodes =
          line.stream()
              .filter(run -> run.node() >= 0)
              .map(run -> shown.moment().network().node(run.node()))
              .filter(node -> node != CStream.EMPTY)
              .distinct()
              .toList();
      CStream selected = model.selected.get();
      if (!nodes.isEmpty()) {
        model.reveal(
            nodes.get(((selected == null ? -1 : nodes.indexOf(selected)) + 1) % nodes.size()));
      }
    }
  }

  private Label label(Display.Run run, Moment moment) {
    Label label = new Label(run.text());
    label.setMinWidth(USE_PREF_SIZE);
    if (run.node() < 0 || run.node() >= moment.network().size()) {
      return label;
    }
    CStream node = moment.network().node(run.node());
    Ink ink = run.text().matches("#\\d+#") ? Ink.PURPLE : KindLook.of(node.kind()).ink();
    label.setStyle("-fx-text-fill: " + palette.getValue().hex(ink));
    if (node != CStream.EMPTY) {
      Ink mark = mark(node, moment);
      if (mark != Ink.NONE) {
        label.setBackground(Background.fill(Color.web(palette.getValue().hex(mark))));
      }
      if (node == model.selected.get()) {
        label.getStyleClass().add("chosen-node");
      }
      label.setCursor(Cursor.HAND);
      label.setOnMousePressed(event -> model.reveal(node));
    }
    return label;
  }

  private static Ink mark(CStream node, Moment moment) {
    Step next = moment.next();
    if (next != null && next.subject() == node) {
      return Ink.REDEX;
    }
    return moment.made().contains(node) ? Ink.CONTRACTUM : Ink.NONE;
  }

  private final class Line extends ListCell<List<Display.Run>> {
    @Override
    protected void updateItem(@Nullable List<Display.Run> runs, boolean empty) {
      super.updateItem(runs, empty);
      Shown shown = model.shown.get();
      HBox row = new HBox();
      row.setAlignment(Pos.CENTER_LEFT);
      if (!empty && runs != null && shown != null) {
        runs.forEach(run -> row.getChildren().add(label(run, shown.moment())));
      }
      setGraphic(row);
    }
  }
}
