package dev.contractum.viz.stream;

import dev.contractum.model.stream.Kind;
import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Curve;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Spline;
import dev.contractum.viz.scene.Stroke;
import dev.contractum.viz.scene.Text;
import org.jspecify.annotations.Nullable;

/** Paints the boxes and arrows of a network wherever a frame has them. */
final class ItemPainter {
  /** How far the mark of a folded box reaches below it. */
  static final double FOLD_DROP = 16;

  private static final double FAINTEST = 0.02;

  private final Painter painter;

  ItemPainter(Painter painter) {
    this.painter = painter;
  }

  private boolean shows(double opacity) {
    painter.opacity(opacity);
    return opacity >= FAINTEST;
  }

  void halo(Rect box, Ink ink, double width, double opacity) {
    if (shows(opacity)) {
      painter.box(Box.filled(box.grown(width), width + 8, ink));
    }
  }

  /** Terms have square corners and composers round ones. A smaller box has smaller text. */
  void item(Item item, Rect box, double opacity, boolean selected) {
    if (!shows(opacity)) {
      return;
    }
    double scale = box.height() / Item.HEIGHT;
    KindLook look = item.isGap ? new KindLook(Ink.MUTED, Ink.BACKGROUND) : KindLook.of(item.kind());
    double radius = item.node.isReal() ? 4 : box.height() / 2;
    boolean dashed = item.isGap || item.kind() == Kind.DELAY;
    if (selected) {
      painter.box(new Box(box.grown(4), radius + 4, Ink.NONE, Stroke.solid(Ink.BLUE, 2.5)));
    }
    painter.box(new Box(box, radius, look.wash(), new Stroke(look.ink(), 1.3, dashed)));
    centred(box.centreX(), box.centreY(), item.caption, Item.TEXT_SIZE * scale, look.ink());
    double small = Item.SMALL_SIZE * scale;
    if (item.label > 0) {
      double half = Face.MONO.width(item.labelText(), small) / 2;
      centred(box.x() - half - 3, box.centreY(), item.labelText(), small, Ink.PURPLE);
    }
    if (!item.opens.isEmpty() && !item.isGap) {
      String mark = item.hidden == 0 ? "▾ more" : "▾ %,d more".formatted(item.hidden);
      centred(box.centreX(), box.bottom() + 9 * scale, mark, small, Ink.MUTED);
    }
  }

  /** An arrow to a shared input bears its {@code #n#}. One along which a node waits is bold. */
  void arrow(Item item, int slot, Rect from, Rect to, @Nullable Bend bend, double opacity) {
    if (!shows(opacity)) {
      return;
    }
    Item input = item.inputs.get(slot);
    boolean awaited = input == item.awaited;
    boolean shared = bend != null;
    double x = item.port(slot, from);
    Ink ink = shared ? Ink.PURPLE : awaited ? Ink.TEXT : Ink.BORDER;
    Spline spline =
        bend != null
            ? bend.spline(x, from.bottom(), to)
            : down(x, from.bottom(), to.centreX(), to.y());
    Curve.arrow(spline, new Stroke(ink, awaited ? 2.2 : 1.2, item.isGap || input.isGap))
        .forEach(shape -> shape.paint(painter));
    if (shared && input.label > 0) {
      String text = "#" + input.label + "#";
      double width = Face.MONO.width(text, Item.SMALL_SIZE) + 4;
      Rect tag = Rect.around(x, from.bottom() + 11, width, 13);
      painter.box(Box.filled(tag, 4, Ink.BACKGROUND));
      centred(tag.centreX(), tag.centreY(), text, Item.SMALL_SIZE, Ink.PURPLE);
    }
  }

  private static Spline down(double x0, double y0, double x1, double y1) {
    double rise = y1 - y0;
    double lean = Math.max(-14, Math.min(14, (x0 - x1) / 5));
    return new Spline(x0, y0, x0 - lean, y0 + rise * 0.55, x1 + lean, y1 - rise * 0.55, x1, y1);
  }

  private void centred(double x, double y, String text, double size, Ink ink) {
    painter.text(Text.centred(x, y, text, Face.MONO, size, ink));
  }
}
