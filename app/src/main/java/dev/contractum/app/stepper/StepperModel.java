package dev.contractum.app.stepper;

import dev.contractum.app.session.Query;
import dev.contractum.app.session.Session;
import dev.contractum.app.session.Start;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The Stepper tab's state. It takes no step while the tab is out of sight. */
final class StepperModel {
  private final Session session;
  private final Query query;
  private final ObservableList<Visit> trail = FXCollections.observableArrayList();
  private final ObjectProperty<@Nullable Place> place = new SimpleObjectProperty<>();
  private final IntegerProperty chosen = new SimpleIntegerProperty();
  private @Nullable Start start;
  private @Nullable Walk walk;
  private boolean visible;
  private int pending;

  StepperModel(Session session, Query query) {
    this.session = session;
    this.query = query;
    query.start().addListener((property, old, current) -> catchUp());
  }

  /**
   * On coming into sight it goes to the graph's selection, and on leaving it hands over its own.
   */
  void setVisible(boolean inSight) {
    visible = inSight;
    Place here = place.get();
    if (inSight) {
      catchUp();
      List<Object> route = query.route().get();
      if (!route.isEmpty()) {
        perform(current -> current.follow(route));
      }
    } else if (here != null && start == query.start().getValue()) {
      query.route().set(trail.subList(0, here.position() + 1).stream().map(Visit::term).toList());
    }
  }

  private void catchUp() {
    Start wanted = query.start().getValue();
    if (wanted == start || (!visible && wanted != null)) {
      return;
    }
    Place before = place.get();
    boolean replay = wanted != null && wanted.continued() && before != null;
    List<Integer> choices = replay ? trail.stream().skip(1).map(Visit::choice).toList() : List.of();
    int position = before != null && replay ? before.position() : 0;
    start = wanted;
    walk = wanted == null ? null : new Walk(wanted);
    pending = 0;
    if (!replay) {
      place.set(null);
      trail.clear();
    }
    perform(fresh -> fresh.replay(choices, position));
  }

  /** Has the engine do something to the walk, after whatever was asked before. */
  void perform(Consumer<Walk> command) {
    Walk current = walk;
    if (current == null || start == null) {
      return;
    }
    pending++;
    start
        .loaded()
        .engine()
        .submit(
            () -> current.perform(command),
            reached -> {
              if (current == walk) {
                pending--;
                arrive(reached);
              }
            },
            failure -> {
              pending -= current == walk ? 1 : 0;
              session.report(failure);
            });
  }

  private void arrive(Place reached) {
    trail.remove(reached.kept(), trail.size());
    trail.addAll(reached.added());
    chosen.set(Math.min(reached.usual(), Math.max(0, reached.choices().size() - 1)));
    place.set(reached);
    if (reached.failure() != null) {
      session.report(reached.failure());
    }
  }

  /** Takes the chosen step. Keys pressed ahead of the engine take the usual one. */
  void forward() {
    int choice = chosen.get();
    perform(pending > 0 ? Walk::forward : current -> current.take(choice));
  }

  void take(int choice) {
    perform(current -> current.take(choice));
  }

  /** Chooses the next or the previous of the steps side by side. */
  void moveChoice(int by) {
    Place here = place.get();
    if (here != null && !here.choices().isEmpty()) {
      chosen.set(Math.floorMod(chosen.get() + by, here.choices().size()));
    }
  }

  /** The step whose redex most closely holds a subterm, or -1; the chosen one wins a tie. */
  int choiceAt(List<Integer> path) {
    Place here = place.get();
    int best = -1;
    int depth = -1;
    for (int choice = 0; here != null && choice < here.choices().size(); choice++) {
      List<Integer> redex = here.choices().get(choice).step().redex();
      boolean holds = redex.size() <= path.size() && path.subList(0, redex.size()).equals(redex);
      if (holds && (redex.size() > depth || (redex.size() == depth && choice == chosen.get()))) {
        best = choice;
        depth = redex.size();
      }
    }
    return best;
  }

  boolean isWaiting() {
    return pending > 0;
  }

  @Nullable Start start() {
    return start;
  }

  ObservableList<Visit> trail() {
    return trail;
  }

  ObservableValue<@Nullable Place> place() {
    return place;
  }

  IntegerProperty chosen() {
    return chosen;
  }
}
