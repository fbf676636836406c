package dev.contractum.model.graph;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.source.Stopped;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the nodes of a graph by their terms. */
public final class Search {
  private static final int LONGEST_TEXT = 100_000;

  private Search() {}

  /** A test for terms whose written form holds a text. Spacing and the kind of bracket are free. */
  public static Predicate<Object> text(String wanted) {
    String plain =
        wanted
            .strip()
            .replaceAll("[\\[{]", "(")
            .replaceAll("[]}]", ")")
            .replaceAll("\\s+", " ")
            .replace("( ", "(")
            .replace(" )", ")");
    return term -> {
      String written = Printer.show(term, Printer.Mode.WRITE, LONGEST_TEXT);
      return written.contains(plain) || written.contains(wanted);
    };
  }

  /** A test for terms of which some part, or the whole, passes another test. */
  public static Predicate<Object> anywhere(Predicate<Object> test) {
    return term -> {
      Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      Deque<Object> waiting = new ArrayDeque<>(List.of(term));
      while (!waiting.isEmpty()) {
        Object part = waiting.pop();
        if (seen.add(part)) {
          if (test.test(part)) {
            return true;
          }
          Lists.toJava(part).forEach(waiting::push);
        }
      }
      return false;
    };
  }

  /** The nodes whose terms pass a test, in order. A pattern's test needs the engine's thread. */
  public static int[] find(Graph graph, Predicate<Object> test) {
    IntStream.Builder found = IntStream.builder();
    for (int node = 0; node < graph.nodeCount(); node++) {
      Stopped.check();
      if (test.test(graph.term(node))) {
        found.add(node);
      }
    }
    return found.build().toArray();
  }
}
