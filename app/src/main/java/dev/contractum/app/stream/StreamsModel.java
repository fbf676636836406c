package dev.contractum.app.stream;

import dev.contractum.app.session.Latest;
import dev.contractum.app.session.LoadedModel;
import dev.contractum.app.session.Worker;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.History;
import dev.contractum.model.stream.Pools;
import dev.contractum.model.stream.StreamSource;
import dev.contractum.viz.stream.Film;
import dev.contractum.viz.stream.Folds;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/**
 * The state of the Streams tab. One job at a time runs on the engine; the moves asked for meanwhile
 * are made together by the next, so no key press is lost and none queues up a picture of its own.
 */
final class StreamsModel {
  /** From one position in a history to another. */
  private interface Move {
    int from(int position, History history);
  }

  private record Arrival(Shown shown, @Nullable ModelError failure) {}

  final ObservableList<StreamSource> sources = FXCollections.observableArrayList();
  final ObjectProperty<@Nullable StreamSource> source = new SimpleObjectProperty<>();
  final ObjectProperty<@Nullable Shown> shown = new SimpleObjectProperty<>();
  final ObjectProperty<@Nullable CStream> selected = new SimpleObjectProperty<>();
  final ObjectProperty<@Nullable Diagnostic> problem = new SimpleObjectProperty<>();
  final ObjectProperty<Speed> speed = new SimpleObjectProperty<>(Speed.NORMAL);
  final BooleanProperty playing = new SimpleBooleanProperty();

  private final ObservableValue<@Nullable LoadedModel> model;
  private final Latest job = new Latest();
  private final Deque<Move> moves = new ArrayDeque<>();
  private @Nullable LoadedModel loaded;
  private @Nullable Watch watch;
  private Pools pools = Pools.DEFAULT;
  private Folds folds = Folds.ANIMATION;
  private boolean working;
  private boolean inFront;

  StreamsModel(ObservableValue<@Nullable LoadedModel> model) {
    this.model = model;
    model.addListener((property, old, current) -> followModel());
  }

  /** A tab that is not in front does no work. */
  void setInFront(boolean value) {
    inFront = value;
    playing.set(false);
    followModel();
  }

  /** A new version of the model keeps the stream and the position, where it still has them. */
  @SuppressWarnings("ReferenceEquality") // Two loads of one text are two models.
  private void followModel() {
    LoadedModel current = model.getValue();
    if (!inFront || current == loaded) {
      return;
    }
    StreamSource before = source.get();
    int position = position();
    loaded = current;
    forget();
    sources.clear();
    source.set(null);
    if (current != null) {
      job.submit(
          current.engine(),
          () -> StreamSource.of(current.model()),
          found -> offer(found, before == null ? "" : before.name(), position),
          this::failed);
    }
  }

  private void offer(List<StreamSource> found, String name, int position) {
    sources.setAll(found);
    if (!found.isEmpty()) {
      StreamSource same =
          found.stream().filter(one -> one.name().equals(name)).findFirst().orElse(null);
      open(same == null ? found.get(0) : same, same == null ? 0 : position);
    }
  }

  void choose(StreamSource chosen) {
    open(chosen, 0);
  }

  void setPools(Pools changed) {
    StreamSource current = source.get();
    if (!changed.equals(pools)) {
      pools = changed;
      if (current != null) {
        open(current, 0);
      }
    }
  }

  private void open(StreamSource chosen, int position) {
    forget();
    source.set(chosen);
    if (loaded != null) {
      Pools used = pools;
      job.submit(
          loaded.engine(),
          () -> new Watch(chosen.open(used)),
          opened -> {
            watch = opened;
            goTo(position);
          },
          this::failed);
    }
  }

  private void forget() {
    job.cancel();
    moves.clear();
    working = false;
    watch = null;
    folds = Folds.ANIMATION;
    playing.set(false);
    selected.set(null);
    problem.set(null);
    shown.set(null);
  }

  int position() {
    Shown current = shown.get();
    return current == null ? 0 : current.moment().position();
  }

  void goTo(int position) {
    moves.clear();
    move((from, history) -> position);
  }

  void goToTerm(int count) {
    moves.clear();
    move((from, history) -> history.positionOfTerm(count));
  }

  void step(int transforms) {
    move((from, history) -> Math.max(0, from + transforms));
  }

  void nextTerms(int count) {
    move((from, history) -> history.positionOfTerm(history.termsAt(from) + count));
  }

  void previousTerm() {
    move((from, history) -> history.positionOfTerm(history.termsAt(from - 1)));
  }

  void togglePlay() {
    playing.set(!playing.get() && watch != null);
    advance();
  }

  /** Makes the next move of the animation, if it is playing. The view calls this when at rest. */
  void advance() {
    Shown current = shown.get();
    if (current == null || current.moment().next() == null) {
      playing.set(false);
    } else if (playing.get() && !working) {
      if (speed.get().terms == 0) {
        step(1);
      } else {
        nextTerms(speed.get().terms);
      }
    }
  }

  void open(List<CStream> nodes) {
    setFolds(folds.opening(nodes));
  }

  void close(CStream node) {
    setFolds(folds.closing(node));
  }

  /** Selects a node, and opens the folds that hide it. */
  void reveal(CStream node) {
    Shown current = shown.get();
    selected.set(node);
    if (current != null && current.picture().itemOf(node) == null) {
      open(current.picture().wayTo(node));
    }
  }

  void setFolds(Folds changed) {
    folds = changed;
    step(0);
  }

  Folds folds() {
    return folds;
  }

  /** Takes the pictures of the growth so far, or up to the first term if there is none yet. */
  void film(Consumer<Film> done) {
    Watch watched = watch;
    int position = position();
    if (loaded != null && watched != null) {
      History history = watched.history;
      loaded
          .engine()
          .submit(
              () -> new Film(history, position > 0 ? position : history.positionOfTerm(1)),
              done,
              problem::set);
    }
  }

  private void move(Move move) {
    if (watch != null) {
      moves.add(move);
      work();
    }
  }

  private void work() {
    Watch watched = watch;
    if (working || moves.isEmpty() || watched == null || loaded == null) {
      return;
    }
    List<Move> batch = List.copyOf(moves);
    moves.clear();
    int start = position();
    Folds used = folds;
    working = true;
    job.submit(
        loaded.engine(), () -> travel(watched, start, batch, used), this::arrive, this::failed);
  }

  private static Arrival travel(Watch watched, int start, List<Move> batch, Folds used) {
    int position = start;
    for (Move move : batch) {
      position = move.from(position, watched.history);
    }
    Shown reached = watched.at(position, used);
    return new Arrival(reached, reached.moment().next() == null ? watched.history.failure() : null);
  }

  private void arrive(Arrival arrival) {
    working = false;
    ModelError failure = arrival.failure();
    problem.set(failure == null ? null : failure.diagnostic());
    shown.set(arrival.shown());
    work();
  }

  private void failed(Diagnostic failure) {
    working = false;
    moves.clear();
    playing.set(false);
    problem.set(failure.equals(Worker.STOPPED) && watch != null ? null : failure);
  }
}
