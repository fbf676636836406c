package dev.contractum.app.shell;

import dev.contractum.app.canvas.SceneCanvas;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;

/** Tells the benchmark when a window has first put a graph on the screen. */
public final class FirstPicture implements Runnable {
  /** The system property that asks for this. */
  public static final String PROPERTY = "contractum.timeLaunch";

  /** The line that is then printed. */
  public static final String ANNOUNCEMENT = "painted";

  private final Scene scene;

  private FirstPicture(Scene scene) {
    this.scene = scene;
  }

  static void announceIfAsked(Scene scene) {
    if (Boolean.getBoolean(PROPERTY)) {
      scene.addPostLayoutPulseListener(new FirstPicture(scene));
    }
  }

  @Override
  public void run() {
    if (scene.lookup("#graph") instanceof SceneCanvas canvas && canvas.picture() != null) {
      scene.removePostLayoutPulseListener(this);
      Platform.runLater(
          () -> {
            // A snapshot queues behind the frame on the rendering thread, and waits for its turn.
            new Rectangle(1, 1).snapshot(null, null);
            System.out.println(ANNOUNCEMENT);
          });
    }
  }
}
