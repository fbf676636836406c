package dev.contractum.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.TKClipboard;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;

class FilesWindowTest extends WindowDriver {
  private Path write(String name, String body) throws IOException {
    return Files.writeString(folder.resolve(name), "#lang racket\n" + body).toRealPath();
  }

  private void awaitOutput(String text) {
    await(text, () -> shell.session().output().get().strip().equals(text));
  }

  /** Without a display no other program can start a drag, so this stands in for the system's. */
  private void drop(Path... files) {
    List<File> dragged = Stream.of(files).map(Path::toFile).toList();
    var peer =
        (TKClipboard)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {TKClipboard.class},
                (proxy, method, arguments) ->
                    switch (method.getName()) {
                      case "hasContent" -> DataFormat.FILES.equals(arguments[0]);
                      case "getContent" -> dragged;
                      case "getTransferModes" -> Set.of(TransferMode.COPY);
                      default -> null;
                    });
    Node target = model();
    for (EventType<DragEvent> type : List.of(DragEvent.DRAG_OVER, DragEvent.DRAG_DROPPED)) {
      act(
          () -> {
            var board = DragboardHelper.createDragboard(peer);
            Event.fireEvent(
                target,
                new DragEvent(type, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
          });
    }
  }

  @Test
  void droppedFilesOpenAndComeBackFromTheRecentOnes() throws IOException {
    Path second = write("second.rkt", "2");
    launch(write("first.rkt", "1"));
    drop(second, write("third.rkt", "3"));
    awaitOutput("3");

    click("second.rkt");
    awaitOutput("2");
    press(KeyCode.SHORTCUT, KeyCode.W);
    awaitOutput("1");
    assertThat(shows("second.rkt")).isFalse();
    click("#file-menu", "Open recent", second.toString());
    awaitOutput("2");

    drop(folder);
    awaitText("#alerts", folder.getFileName().toString());
  }

  @Test
  void aRequiredFileIsTakenFromItsTabWhileThatIsUnsaved() throws IOException {
    Path library = write("lib.rkt", "(provide n) (define n 7)");
    launch(library);
    retype("7", "8");
    answer(write("model.rkt", "(require \"lib.rkt\") n"));
    press(KeyCode.SHORTCUT, KeyCode.O);
    awaitOutput("8");
    assertThat(library).content().endsWith("7)");

    act(() -> shell.workspace().discard(shell.workspace().documents().get(0)));
    awaitOutput("7");
  }
}
