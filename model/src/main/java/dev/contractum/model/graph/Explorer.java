package dev.contractum.model.graph;

import dev.contractum.model.api.Language;
import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import dev.contractum.model.datum.KeyTable;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Grows the reduction graph of a relation. It runs the model's code, so it belongs to the engine's
 * thread; {@link #snapshot} gives other threads something to read. Every run can be stopped by
 * interrupting the thread, and a later one goes on from there.
 */
public final class Explorer {
  /** A limit of no limit. */
  public static final int UNLIMITED = 0;

  private static final long PROGRESS_NANOS = 100_000_000;

  /** Fresh names are tidied in as many states as anyone will read. */
  private static final int MOST_TIDIED = 20_000;

  /** From this many states on, speed counts for more than the order of siblings. */
  private static final int LARGE = 2_000;

  private final Relation relation;
  private final Language language;
  private final StepOrder order;
  private final GraphStore store = new GraphStore();
  private final KeyTable table = new KeyTable();
  private final MemoryGuard memory = new MemoryGuard();
  private final IdentityHashMap<Relation.Rule, Integer> plainLabels = new IdentityHashMap<>();

  private @Nullable Sharing sharing;
  private @Nullable Predicate<Object> values;
  private @Nullable BiPredicate<Object, String> filter;
  private @Nullable Consumer<Graph> progress;

  /** The steps of the open turn that a limit held back. */
  private List<Step> heldBack = List.of();

  /** Every node before this one has had its turn, or has failed. */
  private int frontier;

  private long reported = System.nanoTime();

  public Explorer(Relation relation) {
    this.relation = relation;
    this.language = relation.language();
    this.order = new StepOrder(relation);
  }

  /** Adds a term to start from, and returns its node. */
  public int addRoot(Object term) {
    Object key = language.key(term);
    int node = table.find(key);
    if (node < 0) {
      table.add(key);
      node = store.addNode(term);
    }
    if (!store.roots.contains(node)) {
      store.roots.add(node);
    }
    return node;
  }

  /** Says which normal forms are values, in place of the language's own non-terminal. */
  public void setValues(Predicate<Object> values) {
    this.values = values;
  }

  /** Leaves out each step whose result and name the filter refuses. */
  public void setFilter(BiPredicate<Object, String> filter) {
    this.filter = filter;
  }

  /** Has snapshots handed over, on the exploring thread, about ten times a second. */
  public void setProgress(@Nullable Consumer<Graph> progress) {
    this.progress = progress;
  }

  /** The graph so far, in constant time. */
  public Graph snapshot() {
    return new Graph(relation, store);
  }

  /** The node of a term, or -1. */
  public int nodeOf(Object term) {
    return table.find(language.key(term));
  }

  /** A node's steps, found anew, with their rules and redexes. */
  public List<Step> steps(int node) {
    return order.sort(keptSteps(node));
  }

  private List<Step> keptSteps(int node) {
    List<Step> steps = relation.steps(store.terms[node]);
    BiPredicate<Object, String> keep = filter;
    return keep == null
        ? steps
        : steps.stream().filter(step -> keep.test(step.result(), step.name())).toList();
  }

  /** Takes the steps of one node. */
  public Outcome expand(int node) {
    return run(node, node + 1, UNLIMITED, null);
  }

  /** Takes the steps of every node so far, until there would be over {@code limit} states. */
  public Outcome expandLevel(int limit) {
    return run(frontier, store.nodeCount, limit, null);
  }

  /** Explores breadth first, to the end or until there would be over {@code limit} states. */
  public Outcome expandAll(int limit) {
    return run(frontier, Integer.MAX_VALUE, limit, null);
  }

  /** Like {@link #expandAll}, but ends at the first node, old or new, whose term meets the goal. */
  public Outcome expandUntil(Predicate<Object> goal, int limit) {
    return run(frontier, Integer.MAX_VALUE, limit, goal);
  }

  private Outcome run(int from, int to, int limit, @Nullable Predicate<Object> goal) {
    int most = limit == UNLIMITED ? Integer.MAX_VALUE : limit;
    int node = from;
    int tested = 0;
    try {
      if (store.turnOpen) {
        addSteps(heldBack, keys(heldBack), most);
      }
      for (; ; node++) {
        for (; goal != null && tested < store.nodeCount; tested++) {
          if (goal.test(store.terms[tested])) {
            return new Outcome(Outcome.Reason.FOUND, tested, null);
          }
        }
        if (store.turnOpen) {
          return Outcome.of(Outcome.Reason.LIMIT);
        }
        if (node >= Math.min(to, store.nodeCount)) {
          return Outcome.of(Outcome.Reason.DONE);
        }
        Stopped.check();
        if (node % 16 == 15 && pause()) {
          return Outcome.of(Outcome.Reason.MEMORY);
        }
        Diagnostic error = visit(node, most);
        frontier += node == frontier ? 1 : 0;
        if (error != null) {
          store.failures.put(node, error);
          return new Outcome(Outcome.Reason.ERROR, node, error);
        }
      }
    } catch (Stopped e) {
      return Outcome.of(Outcome.Reason.STOPPED);
    } catch (OutOfMemoryError e) {
      return Outcome.of(Outcome.Reason.MEMORY);
    } catch (ModelError e) {
      return new Outcome(Outcome.Reason.ERROR, -1, e.diagnostic());
    }
  }

  /** Gives a node its turn, unless it has had it. Returns the error that the model raised. */
  private @Nullable Diagnostic visit(int node, int most) {
    if (store.turnOf[node] != 0
        || (!store.failures.isEmpty() && store.failures.containsKey(node))) {
      return null;
    }
    List<Step> steps;
    Object[] keys;
    NodeKind kind;
    // All that can fail comes first, so that a failure leaves the graph as it was.
    try {
      // Ordering needs each redex's path, which costs more than the step.
      steps = node < LARGE ? steps(node) : keptSteps(node);
      keys = keys(steps);
      kind = steps.isEmpty() ? classify(store.terms[node]) : NodeKind.REDUCIBLE;
    } catch (ModelError e) {
      return e.diagnostic();
    } catch (StackOverflowError e) {
      return EngineThreads.tooDeep().diagnostic();
    }
    store.beginTurn(node, kind);
    addSteps(steps, keys, most);
    return null;
  }

  private Object[] keys(List<Step> steps) {
    Object[] keys = new Object[steps.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = language.key(steps.get(i).result());
    }
    return keys;
  }

  private NodeKind classify(Object term) {
    if (filter != null && !relation.steps(term).isEmpty()) {
      return NodeKind.REDUCIBLE;
    }
    if (values == null) {
      return NormalForms.classify(language, term);
    }
    return values.test(term) ? NodeKind.VALUE : NodeKind.STUCK;
  }

  /** Adds the edges of the last turn, which stays open until every one of them is in. */
  private void addSteps(List<Step> steps, Object[] keys, int most) {
    store.turnOpen = true;
    heldBack = steps;
    int since = store.turnStart[store.turnCount - 1];
    List<Step> left = null;
    for (int i = 0; i < keys.length; i++) {
      Step step = steps.get(i);
      int target = table.find(keys[i]);
      if (target >= 0) {
        store.addEdge(target, label(step), since);
      } else if (store.nodeCount < most) {
        store.addEdge(addState(step.result(), keys[i]), label(step), store.edgeCount);
      } else {
        left = left == null ? new ArrayList<>() : left;
        left.add(step);
      }
    }
    heldBack = left == null ? List.of() : left;
    store.turnOpen = left != null;
  }

  private int addState(Object term, Object key) {
    if (key == term && store.nodeCount >= LARGE) {
      sharing = sharing == null ? new Sharing() : sharing;
      Object shared = sharing.share(term);
      table.add(shared);
      return store.addNode(shared);
    }
    boolean tidy = key != term && store.nodeCount < MOST_TIDIED;
    Object shown = tidy ? FreshNames.plain(term, language) : term;
    table.add(key);
    return store.addNode(shown);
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

  /** Reports progress if it is time to, and tells whether memory is low. */
  private boolean pause() {
    if (progress != null && System.nanoTime() - reported > PROGRESS_NANOS) {
      progress.accept(snapshot());
      reported = System.nanoTime();
    }
    return memory.isLow();
  }
}
