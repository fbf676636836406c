package dev.contractum.model.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.datum.Box;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.SideThread;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exploring on two threads against exploring on one. */
class PipelineTest {
  private static final long STATES = 60_013;

  /** A wide graph full of joins and cycles, which notes each term that it is asked about. */
  private static final class Run {
    final List<Long> asked = new ArrayList<>();
    final Explorer explorer;
    LongConsumer onAsked = count -> {};

    Run(boolean twoCores, LongFunction<Object> label) {
      LongFunction<Object> term = n -> Lists.of(n % STATES, label.apply(n % STATES));
      explorer =
          new ToyRelation()
              .rule(
                  "fork",
                  from -> {
                    asked.add(number(from));
                    onAsked.accept(asked.size());
                    return List.of(term.apply(2 * number(from)), term.apply(3 * number(from) + 1));
                  })
              .rule("next", from -> List.of(term.apply(number(from) + 1)))
              .from(term.apply(0));
      explorer.setUsesSecondCore(twoCores);
    }

    Run(boolean twoCores) {
      this(twoCores, n -> "label");
    }

    private static long number(Object term) {
      return (Long) ((Pair) term).car;
    }

    List<Object> graph() {
      Graph graph = explorer.snapshot();
      List<Object> all = new ArrayList<>();
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        all.add(List.of(graph.source(edge), graph.target(edge), graph.label(edge).text()));
      }
      for (int node = 0; node < graph.nodeCount(); node++) {
        all.add(List.of(number(graph.term(node)), graph.kind(node)));
      }
      return all;
    }

    void isLike(Run other) {
      assertThat(asked.equals(other.asked)).as("the same calls of the model").isTrue();
      assertThat(graph().equals(other.graph())).as("the same graph").isTrue();
    }
  }

  private static Run onOneCore(int limit) {
    Run run = new Run(false);
    run.explorer.expandAll(limit);
    return run;
  }

  @Test
  void aSecondThreadComparesStatesAndTheGraphIsTheSame() {
    AtomicInteger comparedBeside = new AtomicInteger();
    final class Label {
      @Override
      public boolean equals(Object other) {
        if (Thread.currentThread() instanceof SideThread) {
          comparedBeside.incrementAndGet();
        }
        return other instanceof Label;
      }

      @Override
      public int hashCode() {
        return 1;
      }
    }
    Run run = new Run(true, n -> new Label());
    assertThat(run.explorer.expandAll(Explorer.UNLIMITED).reason()).isEqualTo(Outcome.Reason.DONE);
    assertThat(comparedBeside.get()).isGreaterThan(10_000);
    assertThat(run.explorer.snapshot().nodeCount()).isEqualTo(STATES);
    run.isLike(onOneCore(Explorer.UNLIMITED));
  }

  @ParameterizedTest
  @ValueSource(ints = {20_001, 33_333, 60_012, 60_013})
  void theModelNeverRunsPastALimit(int limit) {
    Run run = new Run(true);
    run.explorer.expandAll(limit);
    assertThat(run.explorer.snapshot().nodeCount()).isEqualTo(limit);
    run.isLike(onOneCore(limit));
  }

  @Test
  void anErrorComesAfterEveryEarlierTurn() {
    List<Run> runs = List.of(new Run(true), new Run(false));
    for (Run run : runs) {
      run.onAsked =
          count -> {
            if (count == 30_001) {
              throw new ModelError(ModelError.FAIL, "boom");
            }
          };
      assertThat(run.explorer.expandAll(Explorer.UNLIMITED).node()).isEqualTo(30_000);
    }
    runs.get(0).isLike(runs.get(1));
  }

  @Test
  void noTurnIsLostOrRepeatedByStopping() {
    Run run = new Run(true);
    run.onAsked =
        count -> {
          if (count % 7_001 == 0) {
            Thread.currentThread().interrupt();
          }
        };
    int stops = 0;
    while (run.explorer.expandAll(Explorer.UNLIMITED).reason() == Outcome.Reason.STOPPED) {
      assertThat(Thread.interrupted()).isTrue();
      assertThat(run.explorer.snapshot().isComplete()).isFalse();
      stops++;
    }
    assertThat(stops).isEqualTo(STATES / 7_001);
    run.isLike(onOneCore(Explorer.UNLIMITED));
  }

  @Test
  void whatTheModelCanChangeIsReadOnItsOwnThread() {
    Thread own = Thread.currentThread();
    AtomicInteger readElsewhere = new AtomicInteger();
    final class Content {
      @Override
      public boolean equals(Object other) {
        readElsewhere.addAndGet(Thread.currentThread().equals(own) ? 0 : 1);
        return other instanceof Content;
      }

      @Override
      public int hashCode() {
        return 1;
      }
    }
    Run run = new Run(true, n -> new Box(new Content()));
    run.explorer.expandAll(Explorer.UNLIMITED);
    assertThat(readElsewhere.get()).isZero();
    run.isLike(onOneCore(Explorer.UNLIMITED));
  }
}
