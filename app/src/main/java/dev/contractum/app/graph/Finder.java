package dev.contractum.app.graph;

import dev.contractum.app.session.Latest;
import dev.contractum.app.session.Start;
import dev.contractum.app.ui.Words;
import dev.contractum.model.api.Model;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.Search;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Finds the nodes whose terms match a pattern, hold a text or pass a predicate. */
final class Finder {
  private static final String SOURCE_NAME = "search";

  /** The nodes found, with how they matched. */
  @SuppressWarnings("ArrayRecordComponent") // A million boxed numbers would cost too much.
  record Hits(Start start, int[] nodes, BitSet marked, String wording) {}

  /** One reading of the search text. The first reading that finds anything is the one shown. */
  private record Reading(Predicate<Object> test, String wording) {}

  private final GraphModel model;
  private final StringProperty text = new SimpleStringProperty("");
  private final ObjectProperty<@Nullable Hits> hits = new SimpleObjectProperty<>();
  private final Latest searching = new Latest();

  Finder(GraphModel model) {
    this.model = model;
    model.grown().addListener((property, old, current) -> search());
  }

  void search() {
    search(() -> {});
  }

  private void search(Runnable then) {
    Grown grown = model.grown().getValue();
    String wanted = text.get().strip();
    searching.cancel();
    if (grown == null || wanted.isEmpty()) {
      hits.set(null);
    } else if (grown.outcome() != null) {
      searching.submit(
          grown.start().loaded().engine(),
          () -> find(grown, wanted),
          found -> {
            hits.set(found);
            then.run();
          },
          failure -> hits.set(hitsOf(grown, new int[0], failure.message())));
    }
  }

  private static Hits find(Grown grown, String wanted) {
    for (Reading reading : readings(grown.start(), wanted)) {
      int[] nodes = Search.find(grown.graph(), reading.test());
      if (nodes.length > 0) {
        String count = Words.count(nodes.length, "term");
        return hitsOf(grown, nodes, count + " " + reading.wording());
      }
    }
    return hitsOf(
        grown, new int[0], grown.summary().complete() ? "No term matches" : "None so far");
  }

  private static Hits hitsOf(Grown grown, int[] nodes, String wording) {
    var marked = new BitSet();
    Arrays.stream(nodes).forEach(marked::set);
    return new Hits(grown.start(), nodes, marked, wording);
  }

  private static List<Reading> readings(Start start, String wanted) {
    Model loaded = start.loaded().model();
    if (wanted.startsWith(",")) {
      if (!(loaded.evaluate(Source.of(SOURCE_NAME, wanted.substring(1)))
          instanceof Procedure test)) {
        throw new ModelError(ModelError.CONTRACT, "after a comma comes a predicate on terms");
      }
      return List.of(
          new Reading(t -> !Boolean.FALSE.equals(test.call(t)), "passing the predicate"));
    }
    var asText = new Reading(Search.text(wanted), "with this text");
    try {
      Predicate<Object> pattern =
          loaded.pattern(start.relation().language(), Source.of(SOURCE_NAME, wanted));
      return List.of(
          new Reading(pattern, "matching the pattern"),
          new Reading(Search.anywhere(pattern), "with a part that matches"),
          asText);
    } catch (ModelError noPattern) {
      return List.of(asText);
    }
  }

  /** Selects the first match after the selection, or the last before it. */
  void next(boolean backwards) {
    search(
        () -> {
          Hits found = hits.get();
          if (found != null && found.nodes().length > 0) {
            int at = Arrays.binarySearch(found.nodes(), model.selection().get().node());
            int index = at >= 0 ? at + (backwards ? -1 : 1) : -at - (backwards ? 2 : 1);
            int node = found.nodes()[Math.floorMod(index, found.nodes().length)];
            model.selection().set(Selection.of(node, true));
          }
        });
  }

  /** Explores until a term matches in a closer way than any that has been found, or at all. */
  void exploreUntilFound() {
    Grown grown = model.grown().getValue();
    String wanted = text.get().strip();
    if (grown == null) {
      return;
    }
    model.grow(
        explorer -> {
          Graph known = explorer.snapshot();
          Predicate<Object> goal = term -> false;
          List<Reading> readings = readings(grown.start(), wanted);
          for (Reading reading : readings) {
            if (Search.find(known, reading.test()).length > 0) {
              if (reading == readings.get(0)) {
                goal = reading.test().and(term -> explorer.nodeOf(term) >= known.nodeCount());
              }
              break;
            }
            goal = goal.or(reading.test());
          }
          return explorer.expandUntil(goal, Explorer.UNLIMITED);
        });
  }

  StringProperty text() {
    return text;
  }

  ObservableValue<@Nullable Hits> hits() {
    return hits;
  }
}
