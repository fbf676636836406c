package dev.contractum.viz.stream;

import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Kind;
import dev.contractum.model.stream.Network;
import dev.contractum.model.stream.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the boxes of a picture. The spine, from the root through the terms so far to the
 * transform under way, is always there, with its long stretches as gaps. What remains of the budget
 * goes to the nodes nearest the action.
 */
final class Folding {
  private static final int LONGEST_CAPTION = 28;
  private static final int OPENED_BY_A_CLICK = 4;

  /** A picture that has to fold reaches one row further from the action for so much budget. */
  private static final int BOXES_A_ROW = 15;

  private record Gap(CStream before) {}

  private record EmptyInput(CStream owner, int slot) {}

  private final Network network;
  private final Folds folds;
  private final Map<Integer, Item> items = new LinkedHashMap<>();
  private final BitSet expanded = new BitSet();

  /** For a node of the spine, the gap that takes the place of its successor. */
  private final Map<Integer, Item> gaps = new HashMap<>();

  private Folding(Network network, Folds folds) {
    this.network = network;
    this.folds = folds;
  }

  /** The root's box, from which all others are reached. The focus is unfolded first. */
  static Item fold(Network network, Folds folds, List<CStream> focus) {
    Folding folding = new Folding(network, folds);
    Item root = folding.item(0);
    List<Integer> near = new ArrayList<>();
    focus.stream().map(network::numberOf).filter(node -> node >= 0).forEach(near::add);
    List<Integer> spine = folding.showSpine(near);
    for (int i = spine.size() - 1; i >= 0; i--) {
      near.add(spine.get(i));
    }
    folding.spendBudget(near);
    folding.countHidden();
    return root;
  }

  /** Returns the nodes of the spine that are shown. */
  private List<Integer> showSpine(List<Integer> focus) {
    List<Integer> spine = new ArrayList<>(List.of(0));
    BitSet onSpine = new BitSet();
    onSpine.set(0);
    for (int node = 0; network.kind(node) == Kind.NORMAL || (node == 0 && isRelay(node)); ) {
      node = network.inputs(node)[0];
      if (network.kind(node) != Kind.NORMAL || onSpine.get(node)) {
        break;
      }
      onSpine.set(node);
      spine.add(node);
    }
    int lastTerm = spine.size() - 1;
    network.waiting().stream().filter(node -> !onSpine.get(node)).forEach(spine::add);

    BitSet kept = new BitSet();
    boolean roomy = network.size() <= folds.budget() && spine.size() <= folds.budget() / 3;
    for (int i = 0; i < spine.size(); i++) {
      int node = spine.get(i);
      boolean landmark = i == 0 || i == lastTerm || i == lastTerm + 1 || i >= spine.size() - 3;
      if (roomy
          || landmark
          || isFocus(node, focus)
          || folds.opened().contains(network.node(node))) {
        kept.set(i);
      }
    }
    List<Integer> shown = new ArrayList<>();
    for (int i = 0; i < spine.size(); ) {
      int next = kept.get(i + 1) || kept.get(i + 2) ? i + 1 : kept.nextSetBit(i + 1);
      if (next > i + 1) {
        addGap(spine.get(i), spine.subList(i + 1, next), spine.get(next), i < lastTerm);
      }
      shown.add(spine.get(i));
      expand(spine.get(i));
      i = next < 0 ? spine.size() : next;
    }
    markAwaited();
    return shown;
  }

  private boolean isRelay(int node) {
    return network.kind(node) == Kind.RELAY;
  }

  /** Whether this node is, or holds, the first of the focus. */
  private boolean isFocus(int node, List<Integer> focus) {
    if (focus.isEmpty()) {
      return false;
    }
    int first = focus.get(0);
    int[] inputs = network.inputs(node);
    return node == first
        || (inputs.length > 0 && (inputs[0] == first || inputs[inputs.length - 1] == first));
  }

  private void addGap(int before, List<Integer> inside, int after, boolean ofTerms) {
    String caption = "%,d %s".formatted(inside.size(), ofTerms ? "earlier terms" : "more waiting");
    Item gap =
        new Item(new Gap(network.node(before)), network.node(inside.get(0)), caption, true, 0);
    gap.opens = inside.stream().limit(OPENED_BY_A_CLICK).map(network::node).toList();
    gap.inputs.add(item(after));
    gap.awaited = ofTerms ? null : item(after);
    gaps.put(before, gap);
  }

  private void markAwaited() {
    List<Integer> waiting = network.waiting();
    for (int i = 0; i + 1 < waiting.size(); i++) {
      Item item = items.get(waiting.get(i));
      if (item != null) {
        item.awaited = gaps.getOrDefault(waiting.get(i), items.get(waiting.get(i + 1)));
      }
    }
  }

  private void spendBudget(List<Integer> near) {
    int reach =
        network.size() <= folds.budget() + 1 ? network.size() : folds.budget() / BOXES_A_ROW;
    BitSet visited = new BitSet();
    List<Integer> ring = near;
    for (int distance = 0; distance < reach && !ring.isEmpty(); distance++) {
      List<Integer> outer = new ArrayList<>();
      for (int node : ring) {
        if (items.containsKey(node) && !visited.get(node)) {
          visited.set(node);
          if (items.size() + unseenInputs(node) <= folds.budget()) {
            expand(node);
          }
          Arrays.stream(network.inputs(node)).forEach(outer::add);
        }
      }
      ring = outer;
    }
    // What the user opened is over and above the budget, so opening one part folds no other.
    for (int before = -1; before != items.size(); ) {
      before = items.size();
      for (int node : List.copyOf(items.keySet())) {
        if (unseenInputs(node) == 0 || folds.opened().contains(network.node(node))) {
          expand(node);
        }
      }
    }
  }

  private int unseenInputs(int node) {
    int count = 0;
    for (int input : network.inputs(node)) {
      count += items.containsKey(input) || network.kind(input) == Kind.EMPTY ? 0 : 1;
    }
    return count;
  }

  private void expand(int node) {
    Item item = item(node);
    if (expanded.get(node) || endsAtOnce(node) || folds.closed().contains(item.node)) {
      return;
    }
    expanded.set(node);
    Item gap = gaps.get(node);
    for (int input : network.inputs(node)) {
      if (gap != null && gap.node == network.node(input)) {
        item.inputs.add(gap);
      } else if (network.kind(input) == Kind.EMPTY) {
        Object key = new EmptyInput(item.node, item.inputs.size());
        item.inputs.add(new Item(key, CStream.EMPTY, "<>", false, 0));
      } else {
        item.inputs.add(item(input));
      }
    }
  }

  private boolean endsAtOnce(int node) {
    return network.kind(node) == Kind.NORMAL && network.kind(network.inputs(node)[0]) == Kind.EMPTY;
  }

  private Item item(int node) {
    return items.computeIfAbsent(
        node,
        unseen ->
            new Item(
                network.node(node), network.node(node), caption(node), false, network.label(node)));
  }

  private String caption(int node) {
    String caption = network.caption(node) + " " + network.kind(node).operator();
    if (network.kind(node) == Kind.NORMAL) {
      caption = caption.replaceFirst("}", "} ");
    }
    return Step.abbreviate(caption.strip(), LONGEST_CAPTION) + (endsAtOnce(node) ? " <>" : "");
  }

  /** Each node that has no box counts for the first folded box that leads to it. */
  private void countHidden() {
    BitSet counted = new BitSet();
    items.keySet().forEach(counted::set);
    items.forEach(
        (node, item) -> {
          if (expanded.get(node) || endsAtOnce(node) || network.inputs(node).length == 0) {
            return;
          }
          item.opens = List.of(item.node);
          for (Deque<Integer> pending = new ArrayDeque<>(List.of(node)); !pending.isEmpty(); ) {
            for (int input : network.inputs(pending.pop())) {
              if (!counted.get(input) && network.kind(input) != Kind.EMPTY) {
                counted.set(input);
                item.hidden++;
                pending.push(input);
              }
            }
          }
        });
  }
}
