package dev.contractum.viz.graph;

import dev.contractum.viz.scene.Ink;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inks that stand for a model's colour names, so that they suit every palette. */
public final class NamedColours {
  private NamedColours() {}

  /**
   * The emphasis that colours nodes and rules as a model has named them.
   *
   * @param original gives the key in {@code nodes} for a node of the scene
   */
  public static Emphasis of(
      Map<Integer, String> nodes, Map<String, String> rules, IntUnaryOperator original) {
    Map<String, Ink> byName = new HashMap<>();
    nodes.values().forEach(name -> byName.computeIfAbsent(name, NamedColours::ink));
    Map<String, Ink> byRule = new HashMap<>();
    rules.forEach((rule, name) -> byRule.computeIfAbsent(rule, absent -> ink(name)));
    Emphasis emphasis = Emphasis.NONE.withRuleInks(byRule);
    return byName.isEmpty()
        ? emphasis
        : emphasis.withNodeInk(node -> byName.get(nodes.get(original.applyAsInt(node))));
  }

  /** The ink of a colour's family; null for a grey. Yellows, browns and the rest are orange. */
  static @Nullable Ink ink(String colour) {
    String name = colour.toLowerCase(Locale.ROOT).replace(" ", "");
    if (ends(name, "white", "black", "gray", "grey", "silver", "smoke", "gainsboro", "snow")) {
      return null;
    } else if (ends(
        name, "red", "pink", "salmon", "crimson", "tomato", "coral", "maroon", "brick", "rose")) {
      return Ink.RED;
    } else if (ends(name, "green", "lime", "olive", "chartreuse", "teal", "marine", "honeydew")) {
      return Ink.GREEN;
    } else if (ends(name, "blue", "cyan", "aqua", "navy", "turquoise", "azure")) {
      return Ink.BLUE;
    }
    return ends(
            name,
            "purple",
            "violet",
            "orchid",
            "magenta",
            "plum",
            "lavender",
            "thistle",
            "indigo",
            "fuchsia")
        ? Ink.PURPLE
        : Ink.ORANGE;
  }

  private static boolean ends(String name, String... families) {
    return Stream.of(families).anyMatch(name::endsWith);
  }
}
