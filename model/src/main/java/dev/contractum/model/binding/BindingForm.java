package dev.contractum.model.binding;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A binding form as plain data: a pattern whose parts say which names they see.
 *
 * @param exports the names that the form binds where it stands as a binder itself
 * @param links the procedures of the side conditions in its patterns
 */
public record BindingForm(Shape shape, Names exports, List<Object> links) {
  /** A pattern with its {@code #:refers-to} clauses. */
  public sealed interface Shape {}

  /** A subterm that the form does not take apart; {@link Names} may refer to it by name. */
  public record Leaf(Pattern pattern, @Nullable Symbol name) implements Shape {}

  /** A list. */
  public record Group(List<Part> parts) implements Shape {}

  /** A shape in which some names are in scope. */
  public record Scoped(Shape shape, Names sees) implements Shape {}

  /** An element of a list; length is as in {@link Pattern.Item}. */
  public record Part(
      Shape shape, boolean repeated, @Nullable Pattern length, @Nullable Chain chain) {}

  /** A {@code #:...bind}: what each repetition shows to later ones, and exports with theirs. */
  public record Chain(Symbol name, Names seenByRest, Names exports) {}

  /** What Redex calls a beta. */
  public sealed interface Names {}

  /** The names that a leaf or a chain exports. */
  public record From(Symbol name) implements Names {}

  /** All these names; of two that are spelt alike the earlier wins. */
  public record Shadow(List<Names> parts) implements Names {}

  /** The names of each repetition. */
  public record Each(Names names) implements Names {}

  public static final Names NOTHING = new Shadow(List.of());

  /** The same form with its patterns changed, as a prefixed union needs. */
  public BindingForm rewrite(Patterns.Rewrite change) {
    return new BindingForm(rewrite(shape, change), exports, links);
  }

  private static Shape rewrite(Shape shape, Patterns.Rewrite change) {
    if (shape instanceof Leaf leaf) {
      return new Leaf(change.apply(leaf.pattern), leaf.name);
    }
    if (shape instanceof Scoped scoped) {
      return new Scoped(rewrite(scoped.shape, change), scoped.sees);
    }
    List<Part> parts = new ArrayList<>();
    for (Part part : ((Group) shape).parts) {
      parts.add(new Part(rewrite(part.shape, change), part.repeated, part.length, part.chain));
    }
    return new Group(parts);
  }

  static Pattern pattern(Shape shape) {
    if (shape instanceof Leaf leaf) {
      return leaf.pattern;
    }
    if (shape instanceof Scoped scoped) {
      return pattern(scoped.shape);
    }
    return pattern(((Group) shape).parts);
  }

  static Pattern pattern(List<Part> parts) {
    List<Pattern.Item> items = new ArrayList<>();
    for (Part part : parts) {
      items.add(new Pattern.Item(pattern(part.shape), part.repeated, part.length));
    }
    return new Pattern.Sequence(items);
  }
}
