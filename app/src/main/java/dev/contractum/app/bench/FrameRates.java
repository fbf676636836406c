package dev.contractum.app.bench;

import dev.contractum.app.canvas.Camera;
import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.scene.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.stage.Stage;

/**
 * Counts the frames of the window's own canvas, on the software pipeline, while its camera moves.
 */
final class FrameRates extends AnimationTimer {
  private static final double WIDTH = 1280;
  private static final double HEIGHT = 720;
  private static final long NANOS = 2_000_000_000L;
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private final Stage stage = new Stage();
  private final SceneCanvas canvas = new SceneCanvas(new SimpleBooleanProperty(false));
  private final IntFunction<Camera> cameraAt;
  private final CompletableFuture<Long> rate = new CompletableFuture<>();
  private long start;
  private int frames;

  static {
    System.setProperty("prism.order", "sw");
    TOOLKIT_LOG.setLevel(Level.SEVERE);
    Platform.setImplicitExit(false);
    Platform.startup(() -> {});
  }

  private FrameRates(GraphScene scene, IntFunction<Camera> cameraAt) {
    stage.setScene(new javafx.scene.Scene(canvas, WIDTH, HEIGHT));
    stage.show();
    canvas.show(scene);
    this.cameraAt = cameraAt;
  }

  /**
   * Panning over the whole graph, over boxes without text and over text; then zooming through all.
   */
  static String of(GraphScene scene) {
    Rect middle = scene.box(scene.graph().nodeCount() / 2);
    double far = Camera.fitting(scene.bounds(), WIDTH, HEIGHT, 1).zoom();
    DoubleFunction<Camera> at =
        zoom -> new Camera(0, 0, zoom).centredOn(middle.centreX(), middle.centreY(), WIDTH, HEIGHT);
    List<Long> rates = new ArrayList<>();
    for (double zoom : new double[] {far, 0.15, 0.8}) {
      rates.add(measure(scene, frame -> at.apply(zoom).panned(3.0 * frame, frame)));
    }
    rates.add(measure(scene, frame -> at.apply(Math.pow(far, frame % 40 / 40.0))));
    return rates.stream().map(String::valueOf).collect(Collectors.joining(" / "));
  }

  static void finish() {
    Platform.exit();
  }

  private static long measure(GraphScene scene, IntFunction<Camera> cameraAt) {
    FrameRates timer =
        CompletableFuture.supplyAsync(() -> new FrameRates(scene, cameraAt), Platform::runLater)
            .join();
    Platform.runLater(timer::start);
    return timer.rate.join();
  }

  @Override
  public void handle(long now) {
    start = frames == 0 ? now : start;
    if (now - start > NANOS) {
      stop();
      stage.close();
      rate.complete(Math.round(frames * 1e9 / (now - start)));
    } else {
      canvas.setCamera(cameraAt.apply(frames++));
    }
  }
}
