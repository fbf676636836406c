package dev.contractum.app.graph;

import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.Projection;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.graph.GraphStyle;
import dev.contractum.viz.layout.Layout;
import dev.contractum.viz.layout.LayoutException;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices about how a graph is drawn.
 *
 * @param silent the names of the rules to treat as equations
 */
record Look(GraphStyle style, boolean foldChains, Set<String> silent) {
  static final Look USUAL = new Look(GraphStyle.DEFAULT, false, Set.of());

  /** Measures and places the graph, which is slow. */
  Picture draw(Grown grown, @Nullable GraphScene previous) {
    Projection projection = project(grown.graph());
    Graph graph = projection == null ? grown.graph() : projection.graph();
    GraphStyle full = styleFor(grown, projection);
    try {
      return new Picture(grown, projection, GraphScene.of(graph, full, previous), "");
    } catch (LayoutException refused) {
      GraphScene scene = GraphScene.of(graph, full.withLayout(Layout.FAST), previous);
      return new Picture(grown, projection, scene, String.valueOf(refused.getMessage()));
    }
  }

  /** The style with the model's own options added, for a graph or a projection of it. */
  GraphStyle styleFor(Grown grown, @Nullable Projection projection) {
    IntFunction<@Nullable String> texts = grown.texts();
    GraphStyle full =
        style
            .withRuleNames(style.ruleNames() && grown.start().options().ruleNames())
            .withNodeText(
                (texts == null || projection == null)
                    ? texts
                    : node -> texts.apply(projection.original(node)));
    return grown.outcome() == null ? full.withLayout(Layout.AUTO) : full;
  }

  private @Nullable Projection project(Graph graph) {
    if (!silent.isEmpty()) {
      return Projection.silence(graph, silent);
    }
    return foldChains ? Projection.foldChains(graph) : null;
  }
}
