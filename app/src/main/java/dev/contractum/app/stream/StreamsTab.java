package dev.contractum.app.stream;

import atlantafx.base.theme.Styles;
import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.app.session.Shortcut;
import dev.contractum.app.session.ViewTab;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.ui.Banner;
import dev.contractum.app.ui.Controls;
import dev.contractum.app.ui.Placeholder;
import dev.contractum.app.ui.SideSplit;
import dev.contractum.app.ui.ViewLayout;
import dev.contractum.app.ui.Words;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Span;
import dev.contractum.model.stream.StreamSource;
import dev.contractum.viz.scene.Palette;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows a generator network as it grows, one transform at a time. */
public final class StreamsTab implements ViewTab {
  private static final double TEXT_HEIGHT = 190;

  private final Workbench workbench;
  private final StreamsModel model;
  private final NetworkView network;
  private final Banner banner = Controls.named("stream-problem", new Banner());
  private final Node content;

  public StreamsTab(Workbench workbench) {
    this.workbench = workbench;
    model = new StreamsModel(workbench.session().model());
    network = new NetworkView(model, workbench.dark());
    network.canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    ObservableValue<Palette> palette =
        workbench.dark().map(dark -> dark ? Palette.DARK : Palette.LIGHT);

    VBox text =
        Controls.section("CStream-display", Controls.growing(new DisplayPane(model, palette)));
    text.getStyleClass().add("network-text-pane");
    BorderPane view = new BorderPane(new SideSplit(Side.BOTTOM, text, TEXT_HEIGHT, network.canvas));
    view.setTop(new VBox(new Timeline(model), banner));
    Placeholder empty = new Placeholder(Feather.GIT_MERGE);
    empty.say(
        "No stream to watch",
        "Define a language, or a stream with (require contractum/cstream). The example"
            + " “Generator networks” has several.");
    Controls.shownWhile(model.source.isNull(), empty);
    model.problem.addListener((property, old, current) -> showProblem(current));
    content =
        new ViewLayout(
            tools(), new StackPane(view, empty), new Inspector(model, workbench, palette));
  }

  private List<Node> tools() {
    Button play = Controls.button("Play", "Play or pause (Space)", model::togglePlay);
    play.textProperty().bind(Bindings.when(model.playing).then("Pause").otherwise("Play"));
    play.getStyleClass().add(Styles.ACCENT);
    play.setPrefWidth(64);
    List<Node> tools =
        new ArrayList<>(
            List.of(
                Controls.named(
                    "stream-start",
                    Controls.icon(
                        Feather.SKIP_BACK,
                        "Back to the start (Home)",
                        paused(() -> model.goTo(0)))),
                Controls.named(
                    "stream-back",
                    Controls.icon(
                        Feather.CHEVRON_LEFT,
                        "Back one transform (Left)",
                        paused(() -> model.step(-1)))),
                Controls.named("stream-play", play),
                Controls.named(
                    "stream-transform",
                    Controls.button(
                        "Transform", "Do one transform (Right)", paused(() -> model.step(1)))),
                Controls.named(
                    "stream-term",
                    Controls.button(
                        "Next term",
                        "Go on to the next term (Down)",
                        paused(() -> model.nextTerms(1)))),
                speeds(),
                Controls.spacer(),
                Controls.icon(Feather.MAXIMIZE, "Fold and fit the picture anew", network::reset),
                Controls.named("stream-export", new Exports(model, workbench).menu)));
    tools.forEach(tool -> tool.disableProperty().bind(model.shown.isNull()));
    tools.add(0, picker());
    return tools;
  }

  private Runnable paused(Runnable action) {
    return () -> {
      model.playing.set(false);
      action.run();
    };
  }

  private MenuButton speeds() {
    MenuButton menu = Controls.named("stream-speed", Controls.menu("", "How fast to play"));
    menu.textProperty().bind(model.speed.map(speed -> speed.title));
    for (Speed speed : Speed.values()) {
      menu.getItems().add(Controls.radio(speed.title, model.speed, speed));
    }
    return menu;
  }

  /** Lists the model's streams, then a submenu of non-terminals for each language. */
  private MenuButton picker() {
    MenuButton menu =
        Controls.named("stream-picker", Controls.menu("", "The stream or non-terminal to watch"));
    menu.setMinWidth(70);
    menu.textProperty().bind(model.source.map(StreamSource::name).orElse("No stream"));
    menu.disableProperty().bind(model.source.isNull());
    InvalidationListener refill =
        changed -> {
          menu.getItems().clear();
          Map<String, Menu> languages = new HashMap<>();
          for (StreamSource source : model.sources) {
            String language = source.language();
            if (language != null && !languages.containsKey(language)) {
              Menu submenu = new Menu(language);
              submenu.setMnemonicParsing(false);
              languages.put(language, submenu);
              menu.getItems().add(submenu);
            }
            Menu submenu = languages.get(language);
            (submenu == null ? menu.getItems() : submenu.getItems())
                .add(Controls.item(source.name(), () -> model.choose(source)));
          }
        };
    model.sources.addListener(refill);
    return menu;
  }

  private void showProblem(@Nullable Diagnostic problem) {
    Span place = problem == null ? null : problem.span();
    if (problem == null) {
      banner.hide();
    } else if (place == null) {
      banner.show(Banner.Tone.ERROR, Words.problem(problem));
    } else {
      Hyperlink link = Controls.link("line " + place.line(), () -> workbench.reveal(place));
      link.setMinWidth(Region.USE_PREF_SIZE);
      banner.show(Banner.Tone.ERROR, Words.problem(problem), link);
    }
  }

  private void key(KeyEvent event) {
    Runnable action =
        switch (event.getCode()) {
          case SPACE -> model::togglePlay;
          case RIGHT -> paused(() -> model.step(1));
          case LEFT -> paused(() -> model.step(-1));
          case DOWN -> paused(() -> model.nextTerms(1));
          case UP -> paused(model::previousTerm);
          case HOME -> paused(() -> model.goTo(0));
          default -> null;
        };
    if (action != null && !event.isShiftDown() && !event.isShortcutDown() && !event.isAltDown()) {
      action.run();
      event.consume();
    }
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public ObservableValue<String> status() {
    return model.shown.map(StreamsTab::status).orElse("");
  }

  private static String status(Shown shown) {
    return "%s produced · %s · green is just made, yellow is rewritten next"
        .formatted(
            Words.count(shown.moment().terms().size(), "term"),
            Words.count(shown.moment().position(), "transform"));
  }

  @Override
  public void shown(boolean inFront) {
    model.setInFront(inFront);
  }

  @Override
  public void takeFocus() {
    network.canvas.requestFocus();
  }

  @Override
  public List<Shortcut> keys() {
    List<Shortcut> keys =
        new ArrayList<>(
            List.of(
                new Shortcut("Space", "Play or pause"),
                new Shortcut("→  ←", "One transform on, or back"),
                new Shortcut("↓  ↑", "One term on, or back"),
                new Shortcut("Home", "Back to the start")));
    keys.addAll(SceneCanvas.KEYS);
    return keys;
  }

  @Override
  public void close() {
    network.stop();
  }
}
