package dev.contractum.viz.stream;

import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Kind;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Rect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One box in the picture of a network: a node, or a gap that stands for a chain of them. */
public final class Item {
  static final double TEXT_SIZE = 13;
  static final double SMALL_SIZE = 11;
  static final double HEIGHT = 26;

  /** Equal for the boxes that show the same thing at two moments. */
  final Object key;

  /** The node shown, or the first one in the gap. */
  final CStream node;

  final String caption;
  final boolean isGap;
  final int label;
  final List<Item> inputs = new ArrayList<>();

  /** The nodes that a click opens; empty if nothing is folded away here. */
  List<CStream> opens = List.of();

  /** How many nodes are folded away under this one. */
  int hidden;

  /** The box under which this one is placed, which is the first to refer to it. */
  @Nullable Item parent;

  /** The input that this box's transform is waiting for, if it is under way. */
  @Nullable Item awaited;

  /** The course of the arrow to each input that hangs under another box. */
  final Map<Integer, Bend> bends = new HashMap<>();

  double x;
  double y;

  Item(Object key, CStream node, String caption, boolean isGap, int label) {
    this.key = key;
    this.node = node;
    this.caption = caption;
    this.isGap = isGap;
    this.label = label;
  }

  public CStream node() {
    return node;
  }

  public List<CStream> opens() {
    return opens;
  }

  public Rect box() {
    return Rect.around(x, y, width(), HEIGHT);
  }

  /** The box with its label and its fold mark. */
  Rect footprint() {
    Rect box = box();
    double drop = opens.isEmpty() || isGap ? 0 : ItemPainter.FOLD_DROP;
    return new Rect(box.x() - labelWidth(), box.y(), box.width() + labelWidth(), HEIGHT + drop);
  }

  double labelWidth() {
    return Face.MONO.width(labelText(), SMALL_SIZE);
  }

  /** Where on the bottom of this item's box the arrow to an input starts. */
  double port(int slot, Rect box) {
    return box.centreX() + (inputs.size() == 1 ? 0 : 2 * slot - 1) * box.width() / 4;
  }

  Kind kind() {
    return node.kind();
  }

  double width() {
    return Face.MONO.width(caption, TEXT_SIZE) + 18;
  }

  String labelText() {
    return label == 0 ? "" : "#" + label + "=";
  }

  /** Whether the arrow to this input is the one that the input hangs from. */
  boolean holds(int slot) {
    Item input = inputs.get(slot);
    return input.parent == this && inputs.indexOf(input) == slot;
  }
}
