package dev.contractum.model.graph;

import dev.contractum.model.api.Language;
import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import dev.contractum.model.datum.KeyTable;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Enters turns into a graph: it finds each step's state, or numbers a new one. If it fails or meets
 * a limit, what is left stays in its queue, and the next call goes on from there.
 */
final class Recorder {
  /** From this many states on, speed counts for more than the order of siblings. */
  static final int LARGE = 2_000;

  /**
   * Fresh names are tidied in as many states as anyone will read. Beyond them, recording runs none
   * of the model's code.
   */
  static final int MOST_TIDIED = 20_000;

  /** The turns to enter. The first has been begun if the store's turn is open. */
  final Queue<Turn> queue = new ArrayDeque<>();

  private final GraphStore store;
  private final Language language;
  private final KeyTable table = new KeyTable();
  private final IdentityHashMap<Relation.Rule, Integer> plainLabels = new IdentityHashMap<>();
  private @Nullable Sharing sharing;

  Recorder(GraphStore store, Language language) {
    this.store = store;
    this.language = language;
  }

  /** The node with a key, or -1. */
  int find(Object key) {
    return table.find(key);
  }

  /** Adds a state that is not in the graph, and returns its node. */
  int add(Object term, Object key) {
    // Should memory run out, the table and the store must still agree.
    store.makeRoomForNode();
    table.add(key);
    return store.addNode(term);
  }

  /** Empties the queue, unless a turn stays open because there would be too many states. */
  void record(int mostStates) {
    for (Turn turn = queue.peek(); turn != null; turn = queue.peek()) {
      if (!store.turnOpen) {
        store.beginTurn(turn.node, turn.kind);
        store.turnOpen = true;
      }
      if (!addEdges(turn, mostStates)) {
        return;
      }
      store.turnOpen = false;
      queue.remove();
    }
  }

  /** Whether every step has its edge. To add an edge again changes nothing. */
  private boolean addEdges(Turn turn, int mostStates) {
    int since = store.turnStart[store.turnCount - 1];
    boolean all = true;
    table.expect(turn.hashes);
    for (int i = 0; i < turn.keys.length; i++) {
      Step step = turn.steps.get(i);
      int target = table.find(turn.keys[i], turn.hashes[i]);
      if (target >= 0) {
        store.addEdge(target, label(step), since);
      } else if (store.nodeCount < mostStates) {
        store.addEdge(addResult(step.result(), turn.keys[i]), label(step), store.edgeCount);
      } else {
        all = false;
      }
    }
    return all;
  }

  private int addResult(Object term, Object key) {
    if (key == term && store.nodeCount >= LARGE) {
      sharing = sharing == null ? new Sharing() : sharing;
      Object shared = sharing.share(term);
      return add(shared, shared);
    }
    boolean tidy = key != term && store.nodeCount < MOST_TIDIED;
    return add(tidy ? FreshNames.plain(term, language) : term, key);
  }

  private int label(Step step) {
    if (!step.name().equals(step.rule().name())) {
      return store.number(EdgeLabel.of(step));
    }
    Integer label = plainLabels.get(step.rule());
    if (label == null) {
      label = store.number(EdgeLabel.of(step));
      plainLabels.put(step.rule(), label);
    }
    return label;
  }
}
