package dev.contractum.model.forms;

import dev.contractum.model.binding.BindingForm;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one declaration after {@code #:binding-forms}. */
final class BindingFormParser {
  private final PatternParser patterns;
  private final List<Reference> references = new ArrayList<>();

  /** The number of ellipses that each name is bound under. */
  private final Map<Symbol, Integer> depths = new HashMap<>();

  /** For each ellipsis in a beta, the references that it repeats. */
  private final Map<Syntax, List<Reference>> repeated = new LinkedHashMap<>();

  private record Reference(Syntax identifier, int depth) {}

  BindingFormParser(PatternParser patterns) {
    this.patterns = patterns;
  }

  /** The form has no links yet. */
  BindingForm parse(Syntax pattern, @Nullable Syntax exported) {
    BindingForm.Shape shape = shape(pattern, 0);
    BindingForm.Names exports = exported == null ? BindingForm.NOTHING : names(exported, 0);
    references.forEach(this::check);
    repeated.forEach(
        (ellipsis, under) -> {
          if (under.stream().allMatch(each -> depthOf(each) == 0)) {
            throw error(ellipsis, "this ellipsis repeats no name that is bound under one");
          }
        });
    return new BindingForm(shape, exports, List.of());
  }

  private int depthOf(Reference reference) {
    Integer depth = depths.get(reference.identifier.symbol());
    if (depth == null) {
      throw error(
          reference.identifier,
          reference.identifier.symbol() + " is not a name in this binding form's pattern");
    }
    return depth;
  }

  private void check(Reference reference) {
    int depth = depthOf(reference);
    if (depth > reference.depth) {
      Symbol name = reference.identifier.symbol();
      throw error(
              reference.identifier,
              "%s is bound under %d ellipses and used under %d"
                  .formatted(name, depth, reference.depth))
          .withHint("write (shadow " + name + " ...)");
    }
  }

  private BindingForm.Shape shape(Syntax syntax, int depth) {
    if (syntax.datum() instanceof Keyword keyword && isAnnotation(keyword)) {
      throw error(syntax, keyword + " is out of place");
    }
    if (!(syntax.datum() instanceof Pair) || PatternParser.isOperation(syntax)) {
      Pattern pattern = patterns.pattern(syntax, depth);
      Symbol name = pattern instanceof Pattern.Named named ? named.name() : null;
      if (name != null) {
        depths.put(name, depth);
      }
      return new BindingForm.Leaf(pattern, name);
    }
    Deque<Syntax> rest = new ArrayDeque<>(syntax.items());
    List<BindingForm.Part> parts = new ArrayList<>();
    while (!rest.isEmpty()) {
      parts.add(part(rest, depth));
    }
    return new BindingForm.Group(parts);
  }

  private static boolean isAnnotation(Keyword keyword) {
    return Set.of("refers-to", "exports", "...bind").contains(keyword.name());
  }

  /** Takes one pattern from the front, with the annotations and the ellipsis that follow it. */
  private BindingForm.Part part(Deque<Syntax> rest, int depth) {
    Syntax element = rest.removeFirst();
    Syntax sees = takeReferences(rest);
    Syntax next = rest.peekFirst();
    boolean chained = next != null && next.isKeyword("...bind");
    Syntax ellipsis =
        (chained || (next != null && PatternParser.isEllipsis(next))) ? rest.removeFirst() : null;
    int inner = ellipsis == null ? depth : depth + 1;
    BindingForm.Shape shape = shape(element, inner);
    BindingForm.Chain chain =
        (ellipsis != null && chained) ? chain(operand(ellipsis, rest), depth) : null;
    Pattern length = (ellipsis == null || chained) ? null : patterns.length(ellipsis, depth);

    return new BindingForm.Part(
        sees == null ? shape : new BindingForm.Scoped(shape, names(sees, inner)),
        ellipsis != null,
        length,
        chain);
  }

  private static @Nullable Syntax takeReferences(Deque<Syntax> rest) {
    return (rest.isEmpty() || !rest.getFirst().isKeyword("refers-to"))
        ? null
        : operand(rest.removeFirst(), rest);
  }

  static Syntax operand(Syntax keyword, Deque<Syntax> rest) {
    if (rest.isEmpty()) {
      throw error(keyword, "expected something after " + keyword.datum());
    }
    return rest.removeFirst();
  }

  private BindingForm.Chain chain(Syntax syntax, int depth) {
    if (Lists.length(syntax.datum()) != 3) {
      throw error(syntax, "#:...bind expects (name names-for-the-rest exported-names)");
    }
    List<Syntax> parts = syntax.items();
    depths.put(parts.get(0).symbol(), depth);
    return new BindingForm.Chain(
        parts.get(0).symbol(), names(parts.get(1), depth + 1), names(parts.get(2), depth + 1));
  }

  private BindingForm.Names names(Syntax beta, int depth) {
    if (beta.isNamed("nothing")) {
      return BindingForm.NOTHING;
    }
    if (beta.isIdentifier()) {
      references.add(new Reference(beta, depth));
      return new BindingForm.From(beta.symbol());
    }
    if (!beta.startsWith("shadow")) {
      throw error(beta, "expected a name, nothing or (shadow name ...)");
    }
    List<BindingForm.Names> parts = new ArrayList<>();
    List<Syntax> items = beta.items();
    for (int i = 1; i < items.size(); i++) {
      if (i + 1 < items.size() && items.get(i + 1).isNamed("...")) {
        int start = references.size();
        parts.add(new BindingForm.Each(names(items.get(i), depth + 1)));
        repeated.put(items.get(++i), List.copyOf(references.subList(start, references.size())));
      } else {
        parts.add(names(items.get(i), depth));
      }
    }
    return new BindingForm.Shadow(parts);
  }

  private static ModelError error(Syntax at, String message) {
    return at.error("#:binding-forms: " + message);
  }
}
