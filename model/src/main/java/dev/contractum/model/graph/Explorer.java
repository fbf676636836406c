package dev.contractum.model.graph;

import dev.contractum.model.api.Language;
import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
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

  private final Relation relation;
  private final Language language;
  private final StepOrder order;
  private final GraphStore store = new GraphStore();
  private final Recorder recorder;
  private final MemoryGuard memory = new MemoryGuard();
  private @Nullable Predicate<Object> values;
  private @Nullable BiPredicate<Object, String> filter;
  private @Nullable Consumer<Graph> progress;
  private boolean usesSecondCore = Runtime.getRuntime().availableProcessors() > 1;

  /** Every node before this one has had its turn, or has failed. */
  private int frontier;

  private long reported = System.nanoTime();

  public Explorer(Relation relation) {
    this.relation = relation;
    this.language = relation.language();
    this.order = new StepOrder(relation);
    this.recorder = new Recorder(store, language);
  }

  /** Adds a term to start from, and returns its node. */
  public int addRoot(Object term) {
    Object key = language.key(term);
    int node = recorder.find(key);
    if (node < 0) {
      node = recorder.add(term, key);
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

  /** Says whether a second thread may help. The graph is the same either way. */
  void setUsesSecondCore(boolean uses) {
    usesSecondCore = uses;
  }

  /** The graph so far, in constant time. */
  public Graph snapshot() {
    return new Graph(relation, store);
  }

  /** The node of a term, or -1. */
  public int nodeOf(Object term) {
    return recorder.find(language.key(term));
  }

  /** A node's steps, found anew, with their rules and redexes. */
  public List<Step> steps(int node) {
    return order.sort(keptSteps(store.terms[node]));
  }

  private List<Step> keptSteps(Object term) {
    List<Step> steps = relation.steps(term);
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
    int tested = 0;
    try (Pipeline turns = new Pipeline(recorder, store, most, usesSecondCore && goal == null)) {
      for (int node = from; ; node++) {
        if (node >= to || !turns.isDue(node)) {
          turns.settle();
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
        }
        Stopped.check();
        if (node % 16 == 15 && pause(turns)) {
          return Outcome.of(Outcome.Reason.MEMORY);
        }
        Diagnostic error = visit(node, turns);
        frontier += node == frontier ? 1 : 0;
        if (error != null) {
          store.failures.put(node, error);
          turns.settle();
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
  private @Nullable Diagnostic visit(int node, Pipeline turns) {
    if (turns.hasHadTurn(node) || (!store.failures.isEmpty() && store.failures.containsKey(node))) {
      return null;
    }
    Object term = turns.term(node);
    try {
      // Ordering needs each redex's path, which costs more than the step.
      List<Step> steps = node < Recorder.LARGE ? order.sort(keptSteps(term)) : keptSteps(term);
      Object[] keys = keys(steps);
      turns.add(new Turn(node, steps.isEmpty() ? classify(term) : NodeKind.REDUCIBLE, steps, keys));
      return null;
    } catch (ModelError e) {
      return e.diagnostic();
    } catch (StackOverflowError e) {
      return EngineThreads.tooDeep(e).diagnostic();
    }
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

  /** Reports progress if it is time to, and tells whether memory is low. */
  private boolean pause(Pipeline turns) {
    if (progress != null && System.nanoTime() - reported > PROGRESS_NANOS) {
      turns.settle();
      progress.accept(snapshot());
      reported = System.nanoTime();
    }
    return memory.isLow();
  }
}
