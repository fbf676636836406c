package dev.contractum.model.stream;

import dev.contractum.model.datum.Printer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a network looks like at one moment: the nodes that the display shows, numbered from 0, the
 * root, in the order in which it first shows them. It never changes, so any thread may read it.
 */
public final class Network {
  private final List<CStream> nodes = new ArrayList<>();
  private final List<List<CStream>> inputs = new ArrayList<>();
  private final Map<CStream, Integer> numbers = new HashMap<>();
  private final Map<CStream, Integer> labels = new HashMap<>();
  private final List<Integer> waiting = new ArrayList<>();

  private Network() {}

  public static Network of(CStream stream) {
    return capture(stream, false, null);
  }

  /** Shows each transform that is under way with its inputs as far as it has realised them. */
  static Network capture(CStream origin, boolean hideOrigin, @Nullable Frame underWay) {
    Map<CStream, Frame> frames = new HashMap<>();
    for (Frame frame = underWay; frame != null; frame = frame.caller()) {
      frames.put(frame.node(), frame);
    }
    Network network = new Network();
    network.walk(hideOrigin ? inputsOf(origin, frames).get(0) : origin, frames);
    for (Frame frame = underWay; frame != null; frame = frame.caller()) {
      int number = network.numberOf(frame.node());
      if (number >= 0) {
        network.waiting.add(number);
      }
    }
    Collections.reverse(network.waiting);
    return network;
  }

  private static List<CStream> inputsOf(CStream node, Map<CStream, Frame> frames) {
    List<CStream> own = node.inputs();
    Frame frame = frames.get(node);
    return frame == null ? own : List.of(frame.first(), frame.second()).subList(0, own.size());
  }

  private void walk(CStream root, Map<CStream, Frame> frames) {
    Map<CStream, Boolean> shared = new HashMap<>();
    Deque<CStream> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      CStream node = pending.pop();
      if (numbers.putIfAbsent(node, nodes.size()) != null) {
        shared.put(node, true);
        continue;
      }
      List<CStream> own = inputsOf(node, frames);
      nodes.add(node);
      inputs.add(own);
      for (int i = own.size() - 1; i >= 0; i--) {
        pending.push(own.get(i));
      }
    }
    for (CStream node : nodes) {
      if (node != CStream.EMPTY && shared.containsKey(node)) {
        labels.put(node, labels.size() + 1);
      }
    }
  }

  public int size() {
    return nodes.size();
  }

  /** The node itself, whose identity lasts from one moment to the next. */
  public CStream node(int number) {
    return nodes.get(number);
  }

  /** The node's number, or -1 if it does not show. */
  public int numberOf(CStream node) {
    return numbers.getOrDefault(node, -1);
  }

  public Kind kind(int number) {
    return nodes.get(number).kind();
  }

  public int[] inputs(int number) {
    List<CStream> own = inputs.get(number);
    int[] result = new int[own.size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = numberOf(own.get(i));
    }
    return result;
  }

  /** The {@code n} of {@code #n=} for a node that is reached twice; otherwise 0. */
  public int label(int number) {
    return labels.getOrDefault(nodes.get(number), 0);
  }

  /** The node's own text, such as {@code {3}(A A)}, {@code DELAY self} or {@code JOINT}. */
  public String caption(int number) {
    CStream node = nodes.get(number);
    if (node instanceof Normal normal) {
      return "{" + normal.cost() + "}" + Printer.write(normal.head());
    }
    if (node instanceof Delay delay) {
      return "DELAY " + delay.name;
    }
    return node == CStream.EMPTY ? "<>" : node.kind().toString();
  }

  /** The nodes whose transforms are under way, each waiting for the next. */
  public List<Integer> waiting() {
    return Collections.unmodifiableList(waiting);
  }

  /** How many nodes there are of each kind. The empty stream is not counted. */
  public Map<Kind, Integer> census() {
    Map<Kind, Integer> census = new EnumMap<>(Kind.class);
    nodes.forEach(node -> census.merge(node.kind(), 1, Integer::sum));
    census.remove(Kind.EMPTY);
    return census;
  }
}
