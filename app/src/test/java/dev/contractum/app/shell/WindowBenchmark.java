package dev.contractum.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.canvas.Camera;
import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.app.store.Settings;
import dev.contractum.viz.scene.Rect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import javafx.animation.AnimationTimer;
import javafx.geometry.Point2D;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;

/**
 * Times a large graph in the real window: from Expand all until it is on screen, and then frames
 * while it pans and zooms. Its name keeps it out of the usual test run; {@code docs/window.md}
 * gives its command.
 */
class WindowBenchmark extends WindowDriver {
  private static final int FRAMES = 90;

  @Override
  protected Settings settings() {
    return Settings.DEFAULT;
  }

  @Test
  void interleave() throws IOException {
    Path workloads = Path.of("..", "resources", "bench");
    Files.copy(workloads.resolve("harness.rkt"), folder.resolve("harness.rkt"));
    String model = Files.readString(workloads.resolve("interleave.rkt"));
    launchModel(model.substring(0, model.indexOf("(module+")));
    explore(",(racers " + Integer.getInteger("racers", 6) + ")");
    long began = System.nanoTime();
    long spent = processorNanos();
    click("#expand-all");
    int states = graph().graph().nodeCount();
    assertThat(graph().graph().isComplete()).isTrue();
    System.out.printf(
        "%,d states on screen after %.1f s (%.1f s of processor time)%n",
        states, (System.nanoTime() - began) / 1e9, (processorNanos() - spent) / 1e9);
    SceneCanvas canvas = canvas();
    Rect middle = graph().box(states / 2);
    Camera whole = read(canvas::camera);
    for (double zoom : List.of(whole.zoom(), 0.03, 0.1, 0.2, 0.3, 0.5, 1.0)) {
      Camera from =
          new Camera(0, 0, zoom)
              .centredOn(middle.centreX(), middle.centreY(), canvas.getWidth(), canvas.getHeight());
      time(canvas, "pan at zoom %.4f".formatted(zoom), frame -> from.panned(3 * frame, frame));
    }
    Point2D towards = new Point2D(whole.viewX(middle.centreX()), whole.viewY(middle.centreY()));
    time(
        canvas,
        "zoom from the whole to 1",
        frame ->
            whole.zoomed(
                Math.pow(1 / whole.zoom(), frame / (double) FRAMES),
                towards.getX(),
                towards.getY()));
  }

  @Test
  void trail() {
    launchModel(
        """
        #lang racket
        (require redex)
        (define-language L)
        (stepper (reduction-relation L (--> natural ,(+ (term natural) 1) "up")) 0)
        """);
    click("Stepper", "To end");
    awaitText("#status", "step 100,000");
    var trail = (ListView<?>) find("#trail");
    time("scroll 100,000 steps", frame -> trail.scrollTo(frame * 1000));
  }

  private void time(SceneCanvas canvas, String what, IntFunction<Camera> cameras) {
    time(what, frame -> canvas.setCamera(cameras.apply(frame)));
  }

  /** A pulse waits for the painting of the one before, so pulses count whole frames. */
  private void time(String what, IntConsumer move) {
    var times = new ArrayList<Long>();
    var timer =
        new AnimationTimer() {
          @Override
          public void handle(long pulse) {
            times.add(System.nanoTime());
            move.accept(times.size());
            if (times.size() > FRAMES) {
              stop();
            }
          }
        };
    long spent = processorNanos();
    act(timer::start);
    await("the frames", () -> times.size() > FRAMES);
    double millis = (times.get(FRAMES) - times.get(0)) / 1e6 / FRAMES;
    System.out.printf(
        "%-26s %5.1f ms a frame (%.1f ms of processor time)%n",
        what, millis, (processorNanos() - spent) / 1e6 / FRAMES);
  }

  private static long processorNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }
}
