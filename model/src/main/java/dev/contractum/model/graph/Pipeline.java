package dev.contractum.model.graph;

import dev.contractum.model.source.SideThread;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the turns of one run to the recorder. In a large, wide graph a second thread records one
 * batch of turns while the model gives the next. The model still runs on one thread, and is asked
 * about the same nodes in the same order, so the graph is the same whatever its escapes do.
 *
 * <p>The store may be read only after {@link #settle}, and until the next {@link #add}.
 */
final class Pipeline implements AutoCloseable {
  private static final int BATCH = 512;

  private final Recorder recorder;
  private final GraphStore store;
  private final int mostStates;
  private final List<Turn> batch = new ArrayList<>();
  private boolean overlaps;
  private @Nullable SideThread thread;
  private boolean busy;

  /** The store as it last was at rest. The recorder leaves alone the nodes that await a turn. */
  private Object[] terms = {};

  private int[] turnOf = {};
  private int nodeCount;

  /** The steps in the batch, and the most states there can be once every turn is recorded. */
  private long batchSteps;

  private long promisedStates;

  Pipeline(Recorder recorder, GraphStore store, int mostStates, boolean overlaps) {
    this.recorder = recorder;
    this.store = store;
    this.mostStates = mostStates;
    this.overlaps = overlaps;
  }

  /** Whether the node is known, and is sure to get its turn however the turns so far come out. */
  boolean isDue(int node) {
    return overlaps
        && nodeCount >= Recorder.MOST_TIDIED
        && node < nodeCount
        && promisedStates <= mostStates;
  }

  Object term(int node) {
    return terms[node];
  }

  boolean hasHadTurn(int node) {
    return turnOf[node] != 0;
  }

  void add(Turn turn) {
    batch.add(turn);
    batchSteps += turn.keys.length;
    promisedStates += turn.keys.length;
    if (batch.size() == BATCH) {
      handOver();
    }
  }

  private void handOver() {
    collect();
    if (overlaps) {
      thread = thread != null ? thread : SideThread.doing(() -> recorder.record(mostStates));
      busy = true;
      thread.begin();
    }
  }

  /** Records every turn so far, as far as the limit allows. */
  void settle() {
    collect();
    recorder.record(mostStates);
    look();
  }

  /** Waits for the recorder, and queues the batch. */
  private void collect() {
    if (busy && thread != null) {
      overlaps = thread.await();
      busy = false;
    }
    look();
    promisedStates += batchSteps;
    batchSteps = 0;
    for (int i = 0; i < batch.size(); i++) {
      recorder.queue.add(batch.get(i));
    }
    batch.clear();
  }

  private void look() {
    terms = store.terms;
    turnOf = store.turnOf;
    nodeCount = store.nodeCount;
    promisedStates = store.turnOpen ? mostStates + 1L : nodeCount;
  }

  /** Turns that are not recorded by now wait in the recorder's queue for the next run. */
  @Override
  public void close() {
    try {
      collect();
    } finally {
      if (thread != null) {
        thread.dismiss();
      }
    }
  }
}
