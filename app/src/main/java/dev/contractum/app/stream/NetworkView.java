package dev.contractum.app.stream;

import dev.contractum.app.canvas.Pointer;
import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.app.ui.Controls;
import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Step;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.stream.Film;
import dev.contractum.viz.stream.Folds;
import dev.contractum.viz.stream.Item;
import dev.contractum.viz.stream.Transition;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The picture of the network, which moves from each moment to the next. */
final class NetworkView implements Pointer {
  /** A jump or a fold has no single cause to point out, so it is quick. */
  private static final int JUMP_MILLIS = 350;

  final SceneCanvas canvas;
  private final StreamsModel model;
  private final AnimationTimer timer =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          tick();
        }
      };
  private @Nullable Transition transition;
  private boolean backwards;
  private long started;
  private int millis;
  private boolean moving;
  private boolean revealAtRest;
  private boolean lastClickOpened;

  NetworkView(StreamsModel model, ObservableValue<Boolean> dark) {
    this.model = model;
    canvas = Controls.named("network", new SceneCanvas(dark));
    canvas.setAccessibleText("The generator network");
    canvas.setPointer(this);
    model.shown.addListener((property, old, current) -> start(old, current));
    model.selected.addListener(
        (property, old, current) -> {
          revealAtRest = current != null;
          if (!moving) {
            rest();
          }
        });
  }

  /** One step back plays that step's animation in reverse. */
  private void start(@Nullable Shown old, @Nullable Shown current) {
    if (old == null || current == null) {
      stop();
      canvas.fit();
      rest();
      return;
    }
    int distance = current.moment().position() - old.moment().position();
    backwards = distance == -1;
    Shown earlier = backwards ? current : old;
    Shown later = backwards ? old : current;
    Step step = Math.abs(distance) == 1 ? later.moment().last() : null;
    transition =
        new Transition(earlier.picture(), later.picture(), step == null ? null : step.subject());
    int usual = model.speed.get().movingMillis;
    millis = step == null ? Math.min(usual, JUMP_MILLIS) : usual;
    started = System.nanoTime();
    moving = true;
    timer.start();
  }

  private void tick() {
    double elapsed = (System.nanoTime() - started) / 1e6;
    if (elapsed < millis && transition != null) {
      double time = elapsed / millis;
      show(transition.at(backwards ? 1 - time : time, model.selected.get()));
    } else if (moving) {
      moving = false;
      rest();
    } else if (elapsed >= millis + model.speed.get().restingMillis) {
      timer.stop();
      model.advance();
    }
  }

  void stop() {
    timer.stop();
    moving = false;
  }

  private void rest() {
    Shown current = model.shown.get();
    CStream selected = model.selected.get();
    if (current == null) {
      canvas.show(null);
      return;
    }
    show(current.picture().scene(selected));
    Item item = selected == null ? null : current.picture().itemOf(selected);
    if (revealAtRest && item != null) {
      revealAtRest = false;
      canvas.layout();
      canvas.reveal(item.box());
    }
  }

  /** Widens the scene to the canvas's shape, which keeps the root still while the rest grows. */
  private void show(Scene scene) {
    canvas.show(
        new Scene() {
          @Override
          public Rect bounds() {
            return Film.view(
                scene.bounds(), Math.max(1, canvas.getWidth()), Math.max(1, canvas.getHeight()));
          }

          @Override
          public void paint(Painter painter, Rect visible, double zoom) {
            scene.paint(painter, visible, zoom);
          }
        });
  }

  /** Undoes what the user did to folds and camera. */
  void reset() {
    model.setFolds(Folds.ANIMATION);
    canvas.fit();
  }

  private @Nullable Item itemAt(double x, double y) {
    Shown current = model.shown.get();
    return current == null ? null : current.picture().itemAt(x, y);
  }

  @Override
  public void click(double x, double y, int count) {
    Item item = itemAt(x, y);
    if (count == 1) {
      lastClickOpened = item != null && !item.opens().isEmpty();
      model.selected.set(item == null || item.node() == CStream.EMPTY ? null : item.node());
      if (item != null && lastClickOpened) {
        model.open(item.opens());
      }
    } else if (count == 2 && item != null && !lastClickOpened) {
      model.close(item.node());
    }
  }

  @Override
  public boolean isActive(double x, double y) {
    return itemAt(x, y) != null;
  }
}
