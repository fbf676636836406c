package dev.contractum.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.app.store.Folders;
import dev.contractum.app.store.Settings;
import dev.contractum.app.ui.TermView;
import dev.contractum.app.ui.Theme;
import dev.contractum.model.load.BundledModels;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.scene.Rect;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;

/** Runs a real window without a display, and works its controls as a user does. */
public abstract class WindowDriver {
  private static final long PATIENCE_MILLIS = Long.getLong("patience", 150_000);
  private static final KeyCode SHORTCUT =
      System.getProperty("os.name").startsWith("Mac") ? KeyCode.META : KeyCode.CONTROL;

  @TempDir protected Path folder;
  private BaseRobot robot;
  protected Shell shell;
  protected Stage stage;
  private final Queue<Path> answers = new ConcurrentLinkedQueue<>();
  private final List<Throwable> uncaught = Collections.synchronizedList(new ArrayList<>());

  @BeforeAll
  static void startToolkit() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    Theme.loadFonts();
  }

  /** The settings that the window starts with. */
  protected Settings settings() {
    return new Settings(false, 13, 1280, 720, List.of());
  }

  /** Opens the window on a file, or as at a start without one. */
  protected void launch(Path file) {
    var dialogs =
        new FileDialogs() {
          @Override
          public Optional<Path> toOpen(Path near) {
            return Optional.ofNullable(answers.poll());
          }

          @Override
          public Optional<Path> toWrite(Path near, String suggestedName) {
            return Optional.ofNullable(answers.poll());
          }
        };
    robot = new FxRobot().robotContext().getBaseRobot();
    act(
        () -> {
          Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> uncaught.add(e));
          stage = new Stage();
          stage.setX(0);
          stage.setY(0);
          shell =
              new Shell(
                  stage,
                  new Surroundings(Folders.under(folder.resolve("own")), settings(), dialogs));
          shell.show(file);
        });
    await("a document", () -> stage.isShowing() && shell.workspace().front().get() != null);
    settle();
  }

  /** Opens the window on a file with this text. */
  protected Path launchModel(String text) {
    try {
      Path file = Files.writeString(folder.resolve("model.rkt"), text);
      launch(file);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected Path launchExample(String name) {
    return launchModel(BundledModels.named(name).orElseThrow().text());
  }

  @AfterEach
  protected void quit() {
    if (stage != null && read(stage::isShowing)) {
      act(shell::quit);
      await("the window to close", () -> !stage.isShowing());
    }
    assertThat(uncaught).isEmpty();
  }

  /** Has the next file dialog answer with this file. */
  protected Path answer(Path file) {
    answers.add(file);
    return file;
  }

  protected static <T> T read(Callable<T> value) {
    var task = new FutureTask<>(value);
    Platform.runLater(task);
    try {
      return task.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  protected static void act(Runnable action) {
    read(Executors.callable(action));
  }

  /** Waits for a condition, which is tested on the interface's thread. */
  protected void await(String what, Callable<Boolean> condition) {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!read(condition)) {
      if (System.currentTimeMillis() > deadline) {
        String shown = (text("#views") + text("#broken") + text("#status")).replace("\n", " | ");
        throw new AssertionError("waited in vain for " + what + "; shown: " + shown + uncaught);
      }
      WaitForAsyncUtils.sleep(10, TimeUnit.MILLISECONDS);
    }
  }

  /** Waits until no work is under way, and its results are laid out. */
  protected void settle() {
    for (int round = 0; round < 2; round++) {
      await("the work to end", () -> !shell.session().busy().get());
      layOut();
    }
  }

  private void layOut() {
    act(
        () ->
            List.copyOf(javafx.stage.Window.getWindows())
                .forEach(
                    window -> {
                      window.getScene().getRoot().applyCss();
                      window.getScene().getRoot().layout();
                    }));
  }

  private static boolean isShown(Node node) {
    return node == null || (node.isVisible() && isShown(node.getParent()));
  }

  /**
   * The shown nodes for a CSS selector, or with exactly this text; pop-ups first, then from the
   * top.
   */
  private List<Node> matching(String query) {
    var found = new ArrayList<Node>();
    boolean selector = query.matches("[#.][a-z].*");
    for (javafx.stage.Window window : javafx.stage.Window.getWindows()) {
      Parent root = window.getScene().getRoot();
      Stream<Node> nodes =
          selector
              ? within(root).filter(root.lookupAll(query)::contains)
              : within(root)
                  .filter(n -> n instanceof Labeled label && query.equals(label.getText()));
      found.addAll(
          0,
          nodes
              .filter(node -> isShown(node) && (!selector || hasState(node, query)))
              .sorted(Comparator.comparingDouble(node -> node.localToScene(0, 0).getY()))
              .toList());
    }
    return found;
  }

  /** JavaFX's own look-up passes over a selector's pseudo-class. */
  private static boolean hasState(Node node, String selector) {
    int colon = selector.indexOf(':');
    return colon < 0
        || node.getPseudoClassStates()
            .contains(PseudoClass.getPseudoClass(selector.substring(colon + 1)));
  }

  private static Stream<Node> within(Node node) {
    List<Node> children =
        node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
    return Stream.concat(Stream.of(node), children.stream().flatMap(WindowDriver::within));
  }

  /** Waits for a node to be shown. */
  protected Node find(String query) {
    await(query, () -> !matching(query).isEmpty());
    layOut();
    return read(() -> matching(query).get(0));
  }

  protected boolean shows(String query) {
    return count(query) > 0;
  }

  protected int count(String query) {
    layOut();
    return read(() -> matching(query)).size();
  }

  /** All the labels and terms shown within the nodes for a selector, one a line. */
  protected String text(String query) {
    layOut();
    return read(() -> textNow(query));
  }

  private String textNow(String query) {
    return matching(query).stream()
        .flatMap(WindowDriver::within)
        .filter(WindowDriver::isShown)
        .map(
            n ->
                n instanceof Labeled label
                    ? label.getText()
                    : n instanceof TermView t ? t.text() : "")
        .filter(text -> text != null && !text.isEmpty())
        .collect(Collectors.joining("\n"))
        .replace('\u00a0', ' ');
  }

  protected void awaitText(String query, String part) {
    await(part + " in " + query, () -> textNow(query).replaceAll("\\s+", " ").contains(part));
  }

  /** Clicks each of these in turn, as through a menu. */
  protected void click(String... queries) {
    for (String query : queries) {
      await(query, () -> matching(query).stream().limit(1).anyMatch(node -> !node.isDisabled()));
      Node node = find(query);
      Bounds box = read(() -> node.localToScreen(node.getLayoutBounds()));
      click(new Point2D(box.getCenterX(), box.getCenterY()));
    }
  }

  protected void click(Point2D screen) {
    drag(screen, screen);
  }

  /** Presses the mouse at one point of the screen, and releases it at another. */
  protected void drag(Point2D from, Point2D to) {
    input(() -> robot.moveMouse(from));
    input(() -> robot.pressMouse(MouseButton.PRIMARY));
    input(() -> robot.moveMouse(to));
    input(() -> robot.releaseMouse(MouseButton.PRIMARY));
  }

  /** Turns the wheel by some notches; upwards is positive. */
  protected void wheel(Point2D at, int notches) {
    input(() -> robot.moveMouse(at));
    input(() -> robot.scrollMouse(notches));
  }

  /** Waits for the event and for what its handlers put off, and not for a fixed time. */
  private void input(Runnable event) {
    // A control that the last event added takes no input until it has its skin.
    layOut();
    event.run();
    for (int turn = 0; turn < 4; turn++) {
      act(() -> {});
    }
  }

  /** Presses keys together. */
  protected void press(KeyCode... keys) {
    List<KeyCode> chord =
        Stream.of(keys).map(key -> key == KeyCode.SHORTCUT ? SHORTCUT : key).toList();
    chord.forEach(key -> input(() -> robot.pressKeyboard(key)));
    for (int i = chord.size() - 1; i >= 0; i--) {
      KeyCode key = chord.get(i);
      input(() -> robot.releaseKeyboard(key));
    }
  }

  /** Types into whatever has the keyboard. */
  protected void type(String text) {
    text.codePoints()
        .mapToObj(Character::toString)
        .forEach(
            typed -> input(() -> robot.typeKeyboard(stage.getScene(), KeyCode.UNDEFINED, typed)));
  }

  /** Types a term over the term editor's text, and explores it. */
  protected void explore(String term) {
    press(KeyCode.SHORTCUT, KeyCode.T);
    type(term);
    click("#explore");
    settle();
  }

  protected CodeArea model() {
    return read(() -> shell.editors().front().orElseThrow().area());
  }

  /** Selects the first occurrence of a text in the model, and types over it. */
  protected void retype(String old, String replacement) {
    CodeArea area = model();
    act(
        () -> {
          int at = area.getText().indexOf(old);
          area.requestFocus();
          area.selectRange(at, at + old.length());
        });
    type(replacement);
  }

  protected SceneCanvas canvas() {
    return (SceneCanvas) find("#graph");
  }

  protected GraphScene graph() {
    settle();
    return (GraphScene) read(canvas()::picture);
  }

  /** The node whose box shows this text, however it is broken into lines. */
  protected int node(String text) {
    GraphScene scene = graph();
    return IntStream.range(0, scene.graph().nodeCount())
        .filter(node -> scene.text(node).replaceAll("\\s+", " ").equals(text))
        .findFirst()
        .orElseThrow();
  }

  /** Where a point of a canvas's scene is on the screen. */
  protected Point2D onScreen(SceneCanvas canvas, double x, double y) {
    return read(() -> canvas.localToScreen(canvas.camera().viewX(x), canvas.camera().viewY(y)));
  }

  protected Point2D centreOf(String nodeText) {
    Rect box = graph().box(node(nodeText));
    return onScreen(canvas(), box.centreX(), box.centreY());
  }

  /** Writes a picture of the window to {@code docs/images}, if the run is to make those. */
  protected void illustrate(String name) throws IOException {
    if (!Boolean.getBoolean("illustrate")) {
      return;
    }
    settle();
    WritableImage shot = read(() -> stage.getScene().snapshot(null));
    var image =
        new BufferedImage(
            (int) shot.getWidth(), (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        image.setRGB(x, y, shot.getPixelReader().getArgb(x, y));
      }
    }
    Path images = Files.createDirectories(Path.of("..", "docs", "images"));
    ImageIO.write(image, "png", images.resolve(name + ".png").toFile());
  }
}
