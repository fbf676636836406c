package dev.contractum.viz.graph;

import dev.contractum.viz.layout.Direction;
import dev.contractum.viz.layout.Layout;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The choices that decide where a graph's nodes go.
 *
 * @param ruleNames whether edges are labelled
 * @param termWidth the columns that a term may take
 * @param nodeText a node's text where the model prints it itself, else null; any thread may ask
 */
public record GraphStyle(
    Layout layout,
    Direction direction,
    boolean ruleNames,
    int termWidth,
    @Nullable IntFunction<@Nullable String> nodeText) {
  public static final GraphStyle DEFAULT =
      new GraphStyle(Layout.AUTO, Direction.TOP_DOWN, true, 52, null);

  public GraphStyle withLayout(Layout other) {
    return new GraphStyle(other, direction, ruleNames, termWidth, nodeText);
  }

  public GraphStyle withDirection(Direction other) {
    return new GraphStyle(layout, other, ruleNames, termWidth, nodeText);
  }

  public GraphStyle withRuleNames(boolean shown) {
    return new GraphStyle(layout, direction, shown, termWidth, nodeText);
  }

  public GraphStyle withTermWidth(int columns) {
    return new GraphStyle(layout, direction, ruleNames, columns, nodeText);
  }

  public GraphStyle withNodeText(@Nullable IntFunction<@Nullable String> text) {
    return new GraphStyle(layout, direction, ruleNames, termWidth, text);
  }
}
