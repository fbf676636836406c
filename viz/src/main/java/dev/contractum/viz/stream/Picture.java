package dev.contractum.viz.stream;

import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Moment;
import dev.contractum.model.stream.Network;
import dev.contractum.model.stream.Step;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.scene.Spline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A network at one moment, folded and laid out. */
public final class Picture {
  /** Room for halos, and for an arrow to bulge between the points at which it is measured. */
  private static final double MARGIN = 22;

  final Network network;
  final Map<Object, Item> items = new LinkedHashMap<>();

  /** The nodes that the last transform brought in. */
  final Set<CStream> made;

  /** The node that the next transform rewrites. */
  final @Nullable CStream next;

  private final Rect bounds;

  private Picture(
      Network network,
      Folds folds,
      List<CStream> focus,
      Set<CStream> made,
      @Nullable CStream next) {
    this.network = network;
    this.made = made;
    this.next = next;
    Item root = Folding.fold(network, folds, focus);
    Rect area = root.box();
    for (Item item : TreeLayout.place(root)) {
      items.put(item.key, item);
      area = area.union(item.footprint());
      for (Map.Entry<Integer, Bend> bend : item.bends.entrySet()) {
        int slot = bend.getKey();
        Rect box = item.box();
        Spline arrow =
            bend.getValue().spline(item.port(slot, box), box.bottom(), item.inputs.get(slot).box());
        for (double t : new double[] {0.2, 0.4, 0.6, 0.8}) {
          area = area.union(new Rect(arrow.xAt(t), arrow.yAt(t), 0, 0));
        }
      }
    }
    bounds = area.grown(MARGIN);
  }

  /** A network with nothing marked. */
  public static Picture of(Network network, Folds folds) {
    return new Picture(network, folds, List.of(), Set.of(), null);
  }

  /** A moment of a history, marking what has just been made and what is rewritten next. */
  public static Picture of(Moment moment, Folds folds) {
    Step last = moment.last();
    Step next = moment.next();
    List<CStream> focus = new ArrayList<>();
    if (last != null) {
      focus.add(last.result());
      moment.made().stream()
          .sorted((a, b) -> moment.network().numberOf(a) - moment.network().numberOf(b))
          .forEach(focus::add);
    }
    if (next != null) {
      focus.add(next.subject());
    }
    return new Picture(
        moment.network(), folds, focus, moment.made(), next == null ? null : next.subject());
  }

  public Rect bounds() {
    return bounds;
  }

  public Collection<Item> items() {
    return items.values();
  }

  /** The box of a node, if it has one. */
  public @Nullable Item itemOf(CStream node) {
    return items.get(node);
  }

  /** The box at a point, or the one whose fold mark is there. */
  public @Nullable Item itemAt(double x, double y) {
    for (Item item : items.values()) {
      if (item.box().contains(x, y)
          || (!item.opens.isEmpty() && item.box().contains(x, y - ItemPainter.FOLD_DROP))) {
        return item;
      }
    }
    return null;
  }

  /** The nodes to open so that a node of the network gets a box: the shortest way to it. */
  public List<CStream> wayTo(CStream target) {
    int[] from = new int[network.size()];
    Arrays.fill(from, -1);
    Deque<Integer> queue = new ArrayDeque<>();
    for (int node = 0; node < from.length; node++) {
      if (items.containsKey(network.node(node))) {
        from[node] = node;
        queue.add(node);
      }
    }
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int input : network.inputs(node)) {
        if (from[input] < 0) {
          from[input] = node;
          queue.add(input);
        }
      }
    }
    List<CStream> way = new ArrayList<>(List.of(target));
    for (int node = network.numberOf(target); node >= 0 && from[node] != node; node = from[node]) {
      way.add(network.node(from[node]));
    }
    return way;
  }

  /** The picture at rest. */
  public Scene scene(@Nullable CStream selected) {
    return new Transition(this, this, null).at(1, selected);
  }
}
