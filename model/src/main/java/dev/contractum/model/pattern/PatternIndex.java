package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picks, among many patterns, those that a term could match: a decision tree over the symbols that
 * they demand at fixed positions. The tree grows as terms ask for its branches.
 */
public final class PatternIndex {
  /** A symbol that must stand at a position, which list indexes lead to. */
  private record Demand(List<Integer> position, Symbol symbol) {}

  /** A symbol that must be, or start, a subterm at a hole of the context at a position. */
  private static final class FocusDemand {
    final int[] position;
    final ContextWalk context;
    final long signature;

    FocusDemand(int[] position, ContextWalk context, long signature) {
      this.position = position;
      this.context = context;
      this.signature = signature;
    }
  }

  private final List<List<Demand>> demands = new ArrayList<>();
  private final @Nullable FocusDemand[] focusDemands;
  private final Node root;

  /** Without a grammar, contexts are not looked into. */
  public PatternIndex(List<Pattern> patterns, @Nullable Grammar grammar) {
    focusDemands = new FocusDemand[patterns.size()];
    int[] all = new int[patterns.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = i;
      demands.add(new ArrayList<>());
      survey(patterns.get(i), new ArrayList<>(), i, grammar);
    }
    root = new Node(all, new HashSet<>());
  }

  /** The numbers of the patterns that the term could match, in rising order. Do not change it. */
  public int[] candidates(Object term) {
    Node node = root;
    while (node.position != null) {
      node = node.branch(subterm(term, node.position));
    }
    return node.patterns;
  }

  /** False if no decomposition of the term has the kind of redex that a candidate needs. */
  public boolean mayHaveRedex(int pattern, Object term) {
    FocusDemand demand = focusDemands[pattern];
    return demand == null
        || (demand.context.from(subterm(term, demand.position)).signatures & demand.signature) != 0;
  }

  private static Object subterm(Object term, int[] position) {
    Object at = term;
    for (int index : position) {
      if (!(at instanceof Pair list) || index >= list.length) {
        return Constant.VOID;
      }
      at = ((Pair) Segment.drop(list, index)).car;
    }
    return at;
  }

  private void survey(
      Pattern source, List<Integer> position, int number, @Nullable Grammar grammar) {
    Pattern pattern = Patterns.core(source);
    Symbol literal = Patterns.literalSymbol(pattern);
    if (literal != null) {
      demands.get(number).add(new Demand(List.copyOf(position), literal));
    } else if (pattern instanceof Pattern.Sequence sequence) {
      List<Pattern.Item> items = sequence.items();
      for (int i = 0; i < items.size() && !items.get(i).repeated(); i++) {
        position.add(i);
        survey(items.get(i).pattern(), position, number, grammar);
        position.remove(position.size() - 1);
      }
    } else if (pattern instanceof Pattern.InHole inHole && grammar != null) {
      NonTerminal context = grammar.usedBy(Patterns.core(inHole.context()));
      Symbol symbol = Places.demandedLeftmost(inHole.focus());
      if (context != null && symbol != null && grammar.holes().mayHaveHole(inHole.context())) {
        focusDemands[number] =
            new FocusDemand(toArray(position), context.walk(), Places.signature(symbol));
      }
    }
  }

  private static int[] toArray(List<Integer> numbers) {
    int[] array = new int[numbers.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = numbers.get(i);
    }
    return array;
  }

  private @Nullable Symbol demandAt(int pattern, List<Integer> position) {
    for (Demand demand : demands.get(pattern)) {
      if (demand.position.equals(position)) {
        return demand.symbol;
      }
    }
    return null;
  }

  private final class Node {
    final int[] patterns;

    /** The position that this node looks at; a leaf has none. */
    final int @Nullable [] position;

    private final Set<List<Integer>> decided;
    private final List<Integer> chosen;
    private final SymbolTable<Branch> branches = new SymbolTable<>();
    private final Branch otherwise = new Branch(null);

    Node(int[] patterns, Set<List<Integer>> above) {
      this.patterns = patterns;
      decided = new HashSet<>(above);
      List<Integer> best = patterns.length > 1 ? mostDemanded() : null;
      chosen = best == null ? List.of() : best;
      position = best == null ? null : toArray(best);
      decided.add(chosen);
      for (int pattern : patterns) {
        Symbol symbol = demandAt(pattern, chosen);
        if (symbol != null && !branches.contains(symbol)) {
          branches.put(symbol, new Branch(symbol));
        }
      }
    }

    private @Nullable List<Integer> mostDemanded() {
      Map<List<Integer>, Integer> counts = new HashMap<>();
      List<Integer> best = null;
      int most = 1;
      for (int pattern : patterns) {
        for (Demand demand : demands.get(pattern)) {
          int count = counts.getOrDefault(demand.position, 0) + 1;
          counts.put(demand.position, count);
          if (count > most && !decided.contains(demand.position)) {
            best = demand.position;
            most = count;
          }
        }
      }
      return best;
    }

    Node branch(Object subterm) {
      Branch found = subterm instanceof Symbol symbol ? branches.get(symbol) : null;
      Branch branch = found == null ? otherwise : found;
      if (branch.node == null) {
        branch.node = grow(branch.symbol);
      }
      return branch.node;
    }

    private Node grow(@Nullable Symbol symbol) {
      List<Integer> remaining = new ArrayList<>();
      for (int pattern : patterns) {
        Symbol demanded = demandAt(pattern, chosen);
        if (demanded == null || demanded == symbol) {
          remaining.add(pattern);
        }
      }
      return new Node(toArray(remaining), decided);
    }
  }

  private static final class Branch {
    final @Nullable Symbol symbol;
    @Nullable Node node;

    Branch(@Nullable Symbol symbol) {
      this.symbol = symbol;
    }
  }
}
