package dev.contractum.viz.layout;

import dev.contractum.model.source.Stopped;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Layering by depth, in time that is linear but for one sort of each level. A level is a row, or a
 * band of rows if it is very wide, and each node goes as near the mean of its placed predecessors
 * as its neighbours let it.
 *
 * <p>Positions are "along" the flow and "across" it, whichever way the picture runs.
 */
final class FastLayout {
  /** A level no wider than this is never wrapped. */
  private static final double WIDEST_PLAIN_ROW = 9000;

  /** A wrapped level is about this many times as wide as it is high. */
  private static final double BAND_ASPECT = 10;

  private final LayoutGraph graph;
  private final boolean mirrored;
  private final double[] across;
  private final double[] along;
  private final double nodeGap;
  private final double rowGap;

  /** Node n's successors are {@code successors[firstSuccessor[n] .. firstSuccessor[n + 1])}. */
  private final int[] firstSuccessor;

  private final int[] successors;
  private final BitSet reached = new BitSet();
  private final int[] predecessors;
  private final Rows oldRows;
  private double end;

  private FastLayout(LayoutGraph graph, Direction direction) {
    this.graph = graph;
    mirrored = direction == Direction.LEFT_RIGHT;
    int count = graph.nodeCount();
    across = new double[count];
    along = new double[count];
    predecessors = new int[count];
    firstSuccessor = new int[count + 2];
    successors = new int[graph.edgeCount()];
    double label = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      firstSuccessor[graph.from(edge) + 2]++;
      label = Math.max(label, mirrored ? graph.labelWidth(edge) : graph.labelHeight(edge));
    }
    Arrays.parallelPrefix(firstSuccessor, Integer::sum);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      successors[firstSuccessor[graph.from(edge) + 1]++] = graph.to(edge);
    }
    nodeGap = mirrored ? 72 : 36;
    rowGap = graph.rankGap() * (label > 0 ? 1.5 : 1) + label;
    oldRows = new Rows(nodeGap, graph.rankGap());
  }

  static Placement place(LayoutGraph graph, Direction direction, @Nullable Placement previous) {
    FastLayout layout = new FastLayout(graph, direction);
    boolean grown = previous != null && previous.direction() == direction && grew(previous, graph);
    layout.placeAll(previous != null && grown ? layout.keep(previous) : layout.placeRoots());
    double[] x = layout.mirrored ? layout.along : layout.across;
    double[] y = layout.mirrored ? layout.across : layout.along;
    return new Placement(Layout.FAST, graph, direction, x, y, List.of());
  }

  private static boolean grew(Placement previous, LayoutGraph graph) {
    LayoutGraph old = previous.graph();
    int count = previous.nodeCount();
    boolean same = previous.layout() == Layout.FAST && count > 0 && count <= graph.nodeCount();
    for (int node = 0; same && node < count; node++) {
      same = old.width(node) == graph.width(node) && old.height(node) == graph.height(node);
    }
    return same;
  }

  private int[] keep(Placement previous) {
    int[] kept = new int[previous.nodeCount()];
    for (int node = 0; node < kept.length; node++) {
      kept[node] = node;
      across[node] = mirrored ? previous.centreY(node) : previous.centreX(node);
      along[node] = mirrored ? previous.centreX(node) : previous.centreY(node);
      oldRows.note(along[node], across[node], breadth(node), depth(node));
      end = Math.max(end, along[node] + depth(node) / 2 + rowGap);
    }
    reached.set(0, kept.length);
    return kept;
  }

  private int[] placeRoots() {
    reached.set(0, graph.nodeCount());
    for (int target : successors) {
      reached.set(target, target == 0);
    }
    int[] roots = reached.stream().toArray();
    placeLevel(roots);
    return roots;
  }

  private void placeAll(int[] placed) {
    int[] level = placed;
    int[] buffer = new int[graph.nodeCount()];
    int[] parent = new int[graph.nodeCount()];
    for (int stray = reached.nextClearBit(0);
        stray < graph.nodeCount();
        stray = reached.nextClearBit(stray)) {
      Stopped.check();
      int count = gather(level, buffer, parent);
      level = count > 0 ? Arrays.copyOf(buffer, count) : new int[] {stray};
      int homeless = 0;
      for (int node : level) {
        reached.set(node);
        across[node] /= Math.max(1, predecessors[node]);
        if (count == 0 || !joinOldRow(node, parent[node])) {
          buffer[homeless++] = node;
        }
      }
      placeLevel(Arrays.copyOf(buffer, homeless));
    }
  }

  /** Collects the unplaced successors of a level, summing their predecessors' positions. */
  private int gather(int[] level, int[] next, int[] parent) {
    int count = 0;
    for (int node : level) {
      for (int i = firstSuccessor[node]; i < firstSuccessor[node + 1]; i++) {
        int target = successors[i];
        if (!reached.get(target)) {
          if (predecessors[target]++ == 0) {
            next[count++] = target;
            parent[target] = node;
          }
          across[target] += across[node];
        }
      }
    }
    return count;
  }

  private boolean joinOldRow(int node, int parent) {
    Rows.Spot spot = oldRows.claim(along[parent], across[node], breadth(node), depth(node));
    if (spot != null) {
      across[node] = spot.across();
      along[node] = spot.along();
    }
    return spot != null;
  }

  /** Puts nodes in new rows at the end; on entry {@code across} is where each would like to be. */
  private void placeLevel(int[] level) {
    if (level.length == 0) {
      return;
    }
    long[] order = new long[level.length];
    double total = 0;
    double deepest = 0;
    for (int i = 0; i < level.length; i++) {
      // Wanted position above, index below: a stable sort without boxing.
      order[i] = (Math.round(across[level[i]]) << 32) | i;
      total += breadth(level[i]) + nodeGap;
      deepest = Math.max(deepest, depth(level[i]));
    }
    Arrays.sort(order);
    double widest = Math.max(WIDEST_PLAIN_ROW, Math.sqrt(total * (deepest + rowGap) * BAND_ASPECT));
    int rows = (int) Math.min(level.length, Math.ceil(total / widest));
    for (int row = 0; row < rows; row++) {
      // Dealt out in turn, so that every row spans the band and stays near its predecessors.
      int[] members = new int[(level.length - row + rows - 1) / rows];
      for (int i = 0; i < members.length; i++) {
        members[i] = level[(int) order[row + i * rows]];
      }
      placeRow(members);
    }
  }

  /**
   * The least-squares positions that keep order and spacing, by pooling adjacent violators: a block
   * of touching nodes starts at the mean of what its members want.
   */
  private void placeRow(int[] row) {
    double[] offset = new double[row.length];
    double[] blockSum = new double[row.length];
    int[] blockSize = new int[row.length];
    int blocks = 0;
    double deepest = 0;
    for (int i = 0; i < row.length; i++) {
      deepest = Math.max(deepest, depth(row[i]));
      offset[i] =
          i == 0 ? 0 : offset[i - 1] + (breadth(row[i - 1]) + breadth(row[i])) / 2 + nodeGap;
      double sum = across[row[i]] - offset[i];
      int size = 1;
      while (blocks > 0 && blockSum[blocks - 1] / blockSize[blocks - 1] > sum / size) {
        sum += blockSum[--blocks];
        size += blockSize[blocks];
      }
      blockSum[blocks] = sum;
      blockSize[blocks++] = size;
    }
    for (int block = 0, i = 0; block < blocks; block++) {
      for (int stop = i + blockSize[block]; i < stop; i++) {
        across[row[i]] = blockSum[block] / blockSize[block] + offset[i];
        along[row[i]] = end + deepest / 2;
      }
    }
    end += deepest + rowGap;
  }

  private double breadth(int node) {
    return mirrored ? graph.height(node) : graph.width(node);
  }

  private double depth(int node) {
    return mirrored ? graph.width(node) : graph.height(node);
  }
}
