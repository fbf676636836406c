package dev.contractum.app.shell;

import dev.contractum.app.ui.Card;
import dev.contractum.app.ui.Controls;
import dev.contractum.model.load.BundledModels;
import dev.contractum.model.load.BundledModels.Entry;
import java.net.URL;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;

/** The example models as cards, each with a picture and a line on what to look for. */
final class Gallery {
  private static final double PICTURE_WIDTH = 230;
  private static final double PICTURE_HEIGHT = 170;
  private static final double CARD_WIDTH = PICTURE_WIDTH + 26;
  private static final double GAP = 6;

  private Gallery() {}

  /** Looking for an installed Racket reads folders, so it is done off the JavaFX thread. */
  static void open(Shell shell) {
    shell
        .exports()
        .submit(
            () -> BundledModels.available(System.getenv()),
            entries -> show(shell, entries),
            failure -> show(shell, BundledModels.all()));
  }

  private static void show(Shell shell, List<Entry> entries) {
    var dialog = new Dialog<ButtonType>();
    var cards = new FlowPane(GAP, GAP);
    var scroll = Controls.named("gallery", new ScrollPane(cards));
    for (Entry entry : entries) {
      Node card =
          card(
              entry,
              () -> {
                dialog.close();
                shell.workspace().openExample(entry);
              });
      // A scroll pane does not follow the keyboard's focus by itself.
      card.focusVisibleProperty()
          .addListener(
              (property, was, focused) -> {
                if (focused) {
                  double range = cards.getHeight() - card.getLayoutBounds().getHeight();
                  scroll.setVvalue(card.getLayoutY() / Math.max(1, range));
                }
              });
      cards.getChildren().add(card);
    }
    cards.setRowValignment(VPos.TOP);
    scroll.setFitToWidth(true);
    scroll.setPrefViewportWidth(Math.min(4 * (CARD_WIDTH + GAP), shell.stage().getWidth() - 80));
    scroll.setPrefViewportHeight(Math.min(720, shell.stage().getHeight() - 160));

    dialog.initOwner(shell.stage());
    dialog.setTitle("Examples");
    dialog.setResizable(true);
    dialog.getDialogPane().setContent(scroll);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    dialog.getDialogPane().getStyleClass().add("sheet");
    dialog.show();
  }

  private static Node card(Entry entry, Runnable open) {
    var frame = new StackPane();
    frame.getStyleClass().add("gallery-picture");
    frame.setMinHeight(PICTURE_HEIGHT + 10);
    entry.picture().ifPresent(picture -> frame.getChildren().add(thumbnail(picture)));
    var card =
        new Card(
            open,
            open,
            frame,
            Controls.text(entry.title(), "strong"),
            Controls.muted(entry.summary()));
    card.setPrefWidth(CARD_WIDTH);
    card.setAccessibleText(entry.title() + ". " + entry.summary());
    return Controls.named("gallery-" + entry.name(), card);
  }

  /** Loaded in the background, at twice the size shown so that it is sharp on HiDPI. */
  private static Node thumbnail(URL picture) {
    var view =
        new ImageView(
            new Image(
                picture.toExternalForm(), 2 * PICTURE_WIDTH, 2 * PICTURE_HEIGHT, true, true, true));
    view.setPreserveRatio(true);
    view.setFitWidth(PICTURE_WIDTH);
    view.setFitHeight(PICTURE_HEIGHT);
    return view;
  }
}
