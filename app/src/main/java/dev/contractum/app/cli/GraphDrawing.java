package dev.contractum.app.cli;

import dev.contractum.model.api.Relation;
import dev.contractum.model.graph.Graph;
import dev.contractum.model.graph.Projection;
import dev.contractum.model.load.TracesOptions;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.graph.GraphStyle;
import dev.contractum.viz.graph.NamedColours;
import dev.contractum.viz.layout.Direction;
import dev.contractum.viz.layout.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The options that say how the {@code graph} command draws. */
final class GraphDrawing {
  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description = "tidy, graphviz or fast (default: tidy up to 500 states, then fast).")
  private Layout layout = Layout.AUTO;

  @Option(names = "--left-right", description = "Steps point right, not down.")
  private boolean leftRight;

  @Option(names = "--width", paramLabel = "N", description = "Columns for a term (default 52).")
  private int width = GraphStyle.DEFAULT.termWidth();

  @Option(names = "--no-rule-names", description = "Leave edges unlabelled.")
  private boolean noRuleNames;

  @Option(names = "--fold", description = "Draw each straight chain of steps as one edge.")
  private boolean fold;

  @Option(
      names = "--silent",
      paramLabel = "RULE",
      description = "Draw the terms that this rule joins as one. May be repeated.")
  private List<String> silent = new ArrayList<>();

  void check(Relation relation) {
    if (width < 10) {
      throw new WrongCall("--width must be at least 10");
    }
    List<String> names =
        relation.rules().stream().map(Relation.Rule::name).filter(name -> !name.isEmpty()).toList();
    for (String name : silent) {
      if (!names.contains(name)) {
        throw new WrongCall(
            "no rule is named " + name + "; the names are: " + String.join(", ", names));
      }
    }
  }

  GraphScene scene(Graph whole, TracesOptions options) {
    Graph heard = silent.isEmpty() ? whole : Projection.silence(whole, Set.copyOf(silent)).graph();
    Graph graph = fold ? Projection.foldChains(heard).graph() : heard;
    GraphStyle style =
        new GraphStyle(
            layout,
            leftRight ? Direction.LEFT_RIGHT : Direction.TOP_DOWN,
            !noRuleNames && options.ruleNames(),
            width,
            options.texts(graph));
    return GraphScene.of(graph, style)
        .with(NamedColours.of(options.colours(graph), options.ruleColours(), node -> node));
  }
}
