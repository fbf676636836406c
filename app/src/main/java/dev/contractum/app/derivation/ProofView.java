package dev.contractum.app.derivation;

import dev.contractum.app.canvas.Pointer;
import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.app.session.Latest;
import dev.contractum.app.session.Session;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.session.Worker;
import dev.contractum.app.ui.Controls;
import dev.contractum.model.api.Proof;
import dev.contractum.model.datum.Symbol;
import dev.contractum.viz.proof.ProofScene;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** One derivation on a canvas, with a selection and folds. */
final class ProofView implements Pointer {
  private static final int RESIZE_PAUSE_MILLIS = 150;

  private final SceneCanvas canvas;
  private final Worker worker;
  private final Session session;
  private final Latest drawing = new Latest();
  private final Map<List<Integer>, Boolean> folds = new HashMap<>();
  private final ObjectProperty<ProofScene.@Nullable Part> selected = new SimpleObjectProperty<>();
  private final BooleanProperty wrapped = new SimpleBooleanProperty(true);
  private @Nullable Proof proof;
  private @Nullable ProofScene scene;
  private Set<Symbol> literals = Set.of();

  ProofView(Workbench workbench) {
    session = workbench.session();
    worker = session.helper("derivation");
    canvas = Controls.named("derivation", new SceneCanvas(workbench.dark()));
    canvas.setAccessibleText("Derivation");
    canvas.setPointer(this);
    canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    Runnable resetSoon = Controls.afterPause(RESIZE_PAUSE_MILLIS, this::reset);
    canvas.widthProperty().addListener((property, old, width) -> resetSoon.run());
    wrapped.addListener((property, old, current) -> reset());
  }

  /** Shows a derivation, or none. One that fails opens on the premise that broke. */
  void show(@Nullable Proof shown, Set<Symbol> words) {
    proof = shown;
    literals = words;
    folds.clear();
    scene = null;
    reset();
  }

  /** Sets the derivation for the room that there is now, and keeps its selection. */
  private void reset() {
    ProofScene.Part before = scene == null ? null : selected.get();
    draw(
        drawn -> {
          ProofScene.Part kept = before == null ? null : drawn.part(before.path());
          ProofScene.Part part = kept == null ? opening(drawn) : kept;
          select(part);
          canvas.frameAround(any -> part.area());
        });
  }

  private static ProofScene.Part opening(ProofScene drawn) {
    List<ProofScene.Part> parts = drawn.parts();
    return parts.stream()
        .filter(part -> !part.proof().failure().isEmpty())
        .findFirst()
        .orElse(parts.get(0));
  }

  private void draw(Consumer<ProofScene> then) {
    Proof current = proof;
    if (current == null) {
      drawing.cancel();
      scene = null;
      select(null);
      return;
    }
    Map<List<Integer>, Boolean> chosen = Map.copyOf(folds);
    Set<Symbol> words = literals;
    double width = canvas.getWidth();
    double height = canvas.getHeight();
    boolean wraps = wrapped.get() && width > 0;
    drawing.submit(
        worker,
        () ->
            wraps
                ? ProofScene.fitting(current, chosen, words, width, height)
                : new ProofScene(current, chosen, words),
        drawn -> {
          scene = drawn;
          then.accept(drawn);
        },
        session::report);
  }

  private void select(ProofScene.@Nullable Part part) {
    canvas.show((scene == null || part == null) ? scene : scene.selecting(part));
    selected.set(part);
  }

  /** Folds or unfolds the premises of the selected rule. */
  void toggleFold() {
    ProofScene.Part part = selected.get();
    if (part != null && !part.proof().premises().isEmpty()) {
      folds.put(part.path(), !part.folded());
      draw(drawn -> moveTo(drawn.part(part.path())));
    }
  }

  private void moveTo(ProofScene.@Nullable Part part) {
    if (part != null) {
      select(part);
      canvas.reveal(part.area());
    }
  }

  @Override
  public void click(double x, double y, int count) {
    ProofScene.Part part = scene == null ? null : scene.partAt(x, y);
    if (part != null) {
      select(part);
      if (count == 2) {
        toggleFold();
      }
    }
  }

  @Override
  public boolean isActive(double x, double y) {
    return scene != null && scene.partAt(x, y) != null;
  }

  private void key(KeyEvent event) {
    ProofScene.Part part = selected.get();
    if (scene == null || part == null || event.isShiftDown() || event.isShortcutDown()) {
      return;
    }
    var path = new ArrayList<>(part.path());
    int last = path.isEmpty() ? -2 : path.remove(path.size() - 1);
    switch (event.getCode()) {
      case UP -> moveTo(scene.part(above(part.path(), 0)));
      case DOWN -> moveTo(scene.part(path));
      case LEFT -> moveTo(scene.part(above(path, last - 1)));
      case RIGHT -> moveTo(scene.part(above(path, last + 1)));
      case ENTER -> toggleFold();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private static List<Integer> above(List<Integer> path, int premise) {
    return Stream.concat(path.stream(), Stream.of(premise)).toList();
  }

  /** Whether premises are stacked where the view is too narrow for them. */
  BooleanProperty wrapped() {
    return wrapped;
  }

  SceneCanvas canvas() {
    return canvas;
  }

  Optional<ProofScene> scene() {
    return Optional.ofNullable(scene);
  }

  ObservableValue<ProofScene.@Nullable Part> selected() {
    return selected;
  }

  void close() {
    worker.close();
  }
}
