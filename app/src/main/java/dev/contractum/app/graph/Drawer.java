package dev.contractum.app.graph;

import dev.contractum.app.session.Latest;
import dev.contractum.app.session.Session;
import dev.contractum.app.session.Worker;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.graph.GraphStyle;
import dev.contractum.viz.layout.Layout;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a picture of a growing graph. A layout that is under way is left to finish, and the newest
 * graph is drawn next, so that a fast exploration cannot starve the view.
 */
final class Drawer {
  private final Worker worker;
  private final Session session;
  private final ObservableValue<@Nullable Grown> grown;
  private final ObjectProperty<Look> look = new SimpleObjectProperty<>(Look.USUAL);
  private final ObjectProperty<@Nullable Picture> picture = new SimpleObjectProperty<>();
  private final Latest drawing = new Latest();
  private boolean underWay;

  Drawer(Session session, ObservableValue<@Nullable Grown> grown) {
    this.session = session;
    this.grown = grown;
    worker = session.helper("layout");
    grown.addListener(
        (property, old, current) -> {
          if (old == null || current == null || old.start() != current.start() || isDue(current)) {
            draw(look.get());
          }
        });
    look.addListener((property, old, current) -> draw(current));
  }

  /** In the middle of a run, drawing at each doubling keeps all layouts within twice the last. */
  private boolean isDue(Grown newest) {
    Picture shown = picture.get();
    return !underWay
        && (newest.outcome() != null
            || shown == null
            || shown.grown().start() != newest.start()
            || newest.graph().nodeCount() >= 2 * shown.grown().graph().nodeCount());
  }

  private void draw(Look how) {
    Grown wanted = grown.getValue();
    Picture before = picture.get();
    drawing.cancel();
    underWay = false;
    if (wanted == null) {
      picture.set(null);
      return;
    }
    GraphScene previous = before == null ? null : before.scene();
    underWay = true;
    drawing.submit(worker, () -> how.draw(wanted, previous), this::drawn, f -> failed(f, how));
  }

  private void drawn(Picture made) {
    underWay = false;
    picture.set(made);
    Grown newest = grown.getValue();
    if (newest != null && newest != made.grown() && isDue(newest)) {
      draw(look.get());
    }
  }

  /** A slow layout that is stopped gives way to the fast one, so that there is still a picture. */
  private void failed(Diagnostic failure, Look how) {
    underWay = false;
    session.report(failure);
    if (how.style().layout() != Layout.FAST) {
      draw(new Look(how.style().withLayout(Layout.FAST), how.foldChains(), how.silent()));
    }
  }

  /** Moves one of the scene's nodes. */
  void move(int node, double dx, double dy) {
    Picture current = picture.get();
    if (current != null && node < current.scene().graph().nodeCount()) {
      picture.set(current.with(current.scene().withNodeMoved(node, dx, dy)));
    }
  }

  void restyle(UnaryOperator<GraphStyle> change) {
    Look before = look.get();
    look.set(new Look(change.apply(before.style()), before.foldChains(), before.silent()));
  }

  /** Folding chains and silencing rules are two views of a graph; choosing one ends the other. */
  void setFolded(boolean folded) {
    look.set(new Look(look.get().style(), folded, Set.of()));
  }

  void setSilent(String rule, boolean silent) {
    var rules = new HashSet<>(look.get().silent());
    if (silent ? rules.add(rule) : rules.remove(rule)) {
      look.set(new Look(look.get().style(), false, Set.copyOf(rules)));
    }
  }

  /** Forgets the silent rules, whose names mean nothing in another relation. */
  void clearSilent() {
    look.set(new Look(look.get().style(), look.get().foldChains(), Set.of()));
  }

  ObservableValue<Look> look() {
    return look;
  }

  ObservableValue<@Nullable Picture> picture() {
    return picture;
  }

  void close() {
    worker.close();
  }
}
