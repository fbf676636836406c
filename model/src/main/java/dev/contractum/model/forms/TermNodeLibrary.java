package dev.contractum.model.forms;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.graph.TermNode;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.Library;
import dev.contractum.model.source.ModelError;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The procedures on the term nodes that {@code traces} hands to a predicate. */
public final class TermNodeLibrary implements Library {
  private static final List<String> NAMES =
      List.of(
          "term-node?",
          "term-node-expr",
          "term-node-children",
          "term-node-parents",
          "term-node-labels",
          "term-node-color",
          "term-node-set-color!",
          "term-node-set-red!");

  @Override
  public Collection<String> names() {
    return NAMES;
  }

  @Override
  public @Nullable Object lookup(String name, Host host) {
    return switch (name) {
      case "term-node?" -> Primitive.of1(name, value -> value instanceof TermNode);
      case "term-node-expr" -> accessor(name, TermNode::term);
      case "term-node-children" -> accessor(name, node -> Lists.from(node.children()));
      case "term-node-parents" -> accessor(name, node -> Lists.from(node.parents()));
      case "term-node-labels" ->
          accessor(
              name,
              node -> Lists.from(node.labels().stream().map(TermNodeLibrary::orFalse).toList()));
      case "term-node-color" -> accessor(name, node -> orFalse(node.colour()));
      case "term-node-set-color!", "term-node-set-red!" ->
          Primitive.of2(name, (node, colour) -> paint(node(name, node), colour));
      default -> null;
    };
  }

  private static Object paint(TermNode node, Object colour) {
    String named = colour instanceof String text ? text : TermNode.REFUSED;
    node.setColour(Boolean.FALSE.equals(colour) ? null : named);
    return Constant.VOID;
  }

  private static Object orFalse(@Nullable String text) {
    return (text == null || text.isEmpty()) ? false : text;
  }

  private static Procedure accessor(String name, Function<TermNode, Object> read) {
    return Primitive.of1(name, value -> read.apply(node(name, value)));
  }

  private static TermNode node(String who, Object value) {
    if (value instanceof TermNode node) {
      return node;
    }
    throw new ModelError(
        ModelError.CONTRACT,
        who + ": contract violation\n  expected: term-node?\n  given: " + Printer.brief(value));
  }
}
