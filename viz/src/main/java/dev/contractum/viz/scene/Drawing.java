package dev.contractum.viz.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scene that is a plain list of shapes, for pictures of up to some thousands of them. Areas can
 * carry a tag of the maker's choosing, which tells what lies under the pointer.
 */
public final class Drawing implements Scene {
  private record Placed(Shape shape, Rect bounds) {}

  private record Tagged(Rect area, Object tag) {}

  private final List<Placed> shapes = new ArrayList<>();
  private final List<Tagged> tags = new ArrayList<>();
  private Rect bounds = new Rect(0, 0, 0, 0);

  /** Adds a shape in front of those so far. */
  public void add(Shape shape) {
    Rect area = shape.bounds();
    bounds = shapes.isEmpty() ? area : bounds.union(area);
    shapes.add(new Placed(shape, area));
  }

  public void addAll(List<? extends Shape> more) {
    more.forEach(this::add);
  }

  public void tag(Rect area, Object tag) {
    tags.add(new Tagged(area, tag));
  }

  /** The last tag given to an area that holds the point. */
  public @Nullable Object tagAt(double x, double y) {
    for (int i = tags.size() - 1; i >= 0; i--) {
      if (tags.get(i).area().contains(x, y)) {
        return tags.get(i).tag();
      }
    }
    return null;
  }

  public List<Shape> shapes() {
    return shapes.stream().map(Placed::shape).toList();
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public void paint(Painter painter, Rect visible, double zoom) {
    for (Placed placed : shapes) {
      boolean unreadable =
          placed.shape() instanceof Text text && text.size() * zoom < LEAST_TEXT_PIXELS;
      if (!unreadable && placed.bounds().intersects(visible)) {
        placed.shape().paint(painter);
      }
    }
  }
}
