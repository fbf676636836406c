package dev.contractum.viz.stream;

import dev.contractum.model.stream.CStream;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The change from one picture to another. The node being rewritten lights up; then new nodes grow
 * out of it, the others glide to their new places, and dead ones fade.
 */
public final class Transition {
  /** The share of the time in which nothing moves yet, so that the eye can find the node. */
  public static final double PAUSE = 0.25;

  private static final double SEED_SCALE = 0.3;

  private final Picture from;
  private final Picture to;
  private final @Nullable Item subject;

  /** The subject is the node being rewritten; null for a jump of several steps or a new fold. */
  public Transition(Picture from, Picture to, @Nullable CStream subject) {
    this.from = from;
    this.to = to;
    this.subject = subject == null ? null : from.items.get(subject);
  }

  /** The scene at a time from 0 to 1. */
  public Scene at(double time, @Nullable CStream selected) {
    double moved = ease(subject == null ? time : (time - PAUSE) / (1 - PAUSE));
    Rect a = from.bounds();
    Rect b = to.bounds();
    Rect bounds =
        new Rect(
            mix(a.x(), b.x(), moved),
            mix(a.y(), b.y(), moved),
            mix(a.width(), b.width(), moved),
            mix(a.height(), b.height(), moved));
    return new Scene() {
      @Override
      public Rect bounds() {
        return bounds;
      }

      @Override
      public void paint(Painter painter, Rect visible, double zoom) {
        new Still(new ItemPainter(painter), time, moved, selected).paint();
        painter.opacity(1);
      }
    };
  }

  private static double ease(double time) {
    double t = Math.max(0, Math.min(1, time));
    return t * t * (3 - 2 * t);
  }

  static double mix(double a, double b, double share) {
    return a + (b - a) * share;
  }

  /** The nearest box at or above this one that the other picture has too; failing that, this. */
  private static Item anchor(Item item, Picture other) {
    for (Item above = item; above != null; above = above.parent) {
      if (other.items.containsKey(above.key)) {
        return above;
      }
    }
    return item;
  }

  /** One frame. */
  private final class Still {
    private final ItemPainter painter;
    private final double time;
    private final double moved;
    private final @Nullable CStream selected;
    private final Map<Object, Rect> boxes = new HashMap<>();

    /** What is leaving is gone before what arrives is in place, so the two are never confused. */
    private final double leaving;

    Still(ItemPainter painter, double time, double moved, @Nullable CStream selected) {
      this.painter = painter;
      this.time = time;
      this.moved = moved;
      this.selected = selected;
      this.leaving = Math.max(0, 1 - 1.4 * moved);
      to.items.forEach((key, item) -> boxes.put(key, arriving(item)));
      from.items.forEach((key, item) -> boxes.computeIfAbsent(key, dead -> departing(item)));
    }

    private Rect arriving(Item item) {
      Item start = from.items.get(item.key);
      double scale = start == null ? mix(SEED_SCALE, 1, moved) : 1;
      if (start == null) {
        boolean isNew = subject != null && from.network.numberOf(item.node) < 0;
        start = isNew ? subject : from.items.getOrDefault(anchor(item, from).key, item);
      }
      Objects.requireNonNull(start);
      return Rect.around(
          mix(start.x, item.x, moved),
          mix(start.y, item.y, moved),
          item.width() * scale,
          Item.HEIGHT * scale);
    }

    /** A dead box drifts with the nearest living one above it. */
    private Rect departing(Item item) {
      Item before = anchor(item, to);
      Item after = to.items.getOrDefault(before.key, before);
      return Rect.around(
          item.x + (after.x - before.x) * moved,
          item.y + (after.y - before.y) * moved,
          item.width(),
          Item.HEIGHT);
    }

    private Rect box(Item item) {
      return Objects.requireNonNull(boxes.get(item.key));
    }

    void paint() {
      paintHalos();
      paintArrows(from, to, leaving);
      paintArrows(to, from, moved);
      for (Item item : from.items.values()) {
        if (!to.items.containsKey(item.key)) {
          painter.item(item, box(item), leaving, false);
        }
      }
      for (Item item : to.items.values()) {
        Item before = from.items.get(item.key);
        Item shown = before != null && moved < 0.5 ? before : item;
        painter.item(shown, box(item), before == null ? moved : 1, item.key.equals(selected));
      }
    }

    /** An arrow that both pictures have is painted once, as the nearer one in time has it. */
    private void paintArrows(Picture picture, Picture other, double opacity) {
      boolean nearer = picture == (moved < 0.5 ? from : to);
      for (Item item : picture.items.values()) {
        Item twin = other.items.get(item.key);
        for (int slot = 0; slot < item.inputs.size(); slot++) {
          Item input = item.inputs.get(slot);
          boolean lasts =
              twin != null
                  && slot < twin.inputs.size()
                  && twin.inputs.get(slot).key.equals(input.key)
                  && twin.holds(slot) == item.holds(slot);
          if (from == to ? opacity > 0 : nearer || !lasts) {
            Bend bend = item.bends.get(slot);
            Bend twinBend = twin != null && lasts ? twin.bends.get(slot) : null;
            if (bend != null && twinBend != null) {
              bend = bend.towards(twinBend, picture == from ? moved : 1 - moved);
            }
            painter.arrow(item, slot, box(item), box(input), bend, lasts ? 1 : opacity);
          }
        }
      }
    }

    private void paintHalos() {
      double lit = ease(time / PAUSE);
      paintMade(from, 1 - lit);
      paintMade(to, moved);
      if (subject != null) {
        painter.halo(box(subject), Ink.REDEX, mix(5, 11, lit), leaving);
      }
      Item next = to.next == null ? null : to.items.get(to.next);
      if (next != null) {
        painter.halo(box(next), Ink.REDEX, 5, ease((time - 0.85) / 0.15));
      }
    }

    private void paintMade(Picture picture, double opacity) {
      for (CStream node : picture.made) {
        Item item = picture.items.get(node);
        if (item != null) {
          painter.halo(box(item), Ink.CONTRACTUM, 5, opacity);
        }
      }
    }
  }
}
