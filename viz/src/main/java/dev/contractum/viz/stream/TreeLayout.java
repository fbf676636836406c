package dev.contractum.viz.stream;

import dev.contractum.viz.scene.Rect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Places boxes as a tidy tree, in the display's order: each hangs under the first box that refers
 * to it. A small change to the network is then a small change to the picture, which the layered
 * layouts of reduction graphs do not promise.
 */
final class TreeLayout {
  private static final double ROW = 56;
  private static final double GAP = 16;

  /** The extent of one row of a subtree, from the centre of its root. */
  private record Extent(double left, double right) {
    Extent moved(double by) {
      return new Extent(left + by, right + by);
    }
  }

  private final List<Item> placed = new ArrayList<>();
  private final Set<Item> seen = new HashSet<>();

  private TreeLayout() {}

  /** All boxes, each after its parent, with the root at the origin. */
  static List<Item> place(Item root) {
    TreeLayout layout = new TreeLayout();
    layout.seen.add(root);
    layout.arrange(root);
    for (Item item : layout.placed) {
      if (item.parent != null) {
        item.x += item.parent.x;
        item.y = item.parent.y + ROW;
      }
    }
    layout.placed.forEach(layout::routeSharing);
    return layout.placed;
  }

  private void routeSharing(Item item) {
    Rect box = item.box();
    for (int slot = 0; slot < item.inputs.size(); slot++) {
      if (!item.holds(slot)) {
        item.bends.put(
            slot, Bend.choose(item.port(slot, box), box.bottom(), item.inputs.get(slot), placed));
      }
    }
  }

  /** Sets each child's x relative to this box, and returns the subtree's outline. */
  private List<Extent> arrange(Item item) {
    placed.add(item);
    List<Item> children = new ArrayList<>();
    List<Extent> below = new ArrayList<>();
    for (Item input : item.inputs) {
      if (seen.add(input)) {
        input.parent = item;
        children.add(input);
        input.x = putBeside(below, arrange(input));
      }
    }
    double centre = children.isEmpty() ? 0 : children.get(children.size() - 1).x / 2;
    if (children.size() == 1 && item.inputs.size() == 2) {
      // The child keeps to its side, which leaves the other side to the arrow for the shared input.
      centre = item.holds(0) ? item.width() / 4 : -item.width() / 4;
    }
    for (Item child : children) {
      child.x -= centre;
    }
    double half = item.width() / 2;
    List<Extent> outline = new ArrayList<>(List.of(new Extent(-half - item.labelWidth(), half)));
    for (Extent row : below) {
      outline.add(row.moved(-centre));
    }
    return outline;
  }

  /** Adds a subtree's outline on the right, as near as it fits, and returns where its root is. */
  private static double putBeside(List<Extent> outline, List<Extent> subtree) {
    double x = 0;
    for (int row = 0; row < Math.min(outline.size(), subtree.size()); row++) {
      x = Math.max(x, outline.get(row).right() + GAP - subtree.get(row).left());
    }
    for (int row = 0; row < subtree.size(); row++) {
      Extent moved = subtree.get(row).moved(x);
      if (row < outline.size()) {
        outline.set(row, new Extent(outline.get(row).left(), moved.right()));
      } else {
        outline.add(moved);
      }
    }
    return x;
  }
}
