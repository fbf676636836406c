package dev.contractum.model.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.Model;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Source;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SoakTest {
  private static final int ROUNDS = 500;

  /** Loads and explores on a new engine thread, as a reload does, and keeps nothing of it alive. */
  private static List<WeakReference<Object>> reload(Source source) {
    return EngineThreads.call(
        () -> {
          Transcript transcript = new Transcript();
          Model model = Models.load(source, transcript);
          model.runSubmodule("main");
          Example example = transcript.examples.get(0);
          Explorer explorer = new Explorer(example.relation());
          explorer.addRoot(example.terms().get(0));
          explorer.expandAll(Explorer.UNLIMITED);
          assertThat(explorer.snapshot().nodeCount()).isEqualTo(9);
          return Stream.of(
                  model,
                  transcript,
                  example.relation().language(),
                  example.terms().get(0),
                  Thread.currentThread())
              .map(WeakReference<Object>::new)
              .toList();
        });
  }

  @Test
  void reloadingLeavesNoModelAndNoThreadBehind() {
    Source source = Source.of("amb.rkt", BundledModels.read("amb.rkt").orElseThrow());
    List<WeakReference<Object>> earlier = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      earlier.addAll(reload(source));
    }
    System.gc();
    // The last few threads may still be on their way out.
    assertThat(earlier.subList(0, earlier.size() * 9 / 10))
        .allMatch(reference -> reference.get() == null);
  }
}
