package dev.contractum.model.forms;

import dev.contractum.model.binding.BindingForm;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one declaration after {@code #:binding-forms}. */
final class BindingFormParser {
  private final PatternParser patterns;
  private final Set<Symbol> names = new HashSet<>();
  private final List<Syntax> references = new ArrayList<>();

  BindingFormParser(PatternParser patterns) {
    this.patterns = patterns;
  }

  /** The form has no links yet. */
  BindingForm parse(Syntax pattern, @Nullable Syntax exported) {
    BindingForm.Shape shape = shape(pattern, 0);
    BindingForm.Names exports = exported == null ? BindingForm.NOTHING : names(exported);
    for (Syntax reference : references) {
      if (!names.contains(reference.symbol())) {
        throw error(
            reference, reference.symbol() + " is not a name in this binding form's pattern");
      }
    }
    return new BindingForm(shape, exports, List.of());
  }

  private BindingForm.Shape shape(Syntax syntax, int depth) {
    if (syntax.datum() instanceof Keyword keyword && isAnnotation(keyword)) {
      throw error(syntax, keyword + " is out of place");
    }
    if (!(syntax.datum() instanceof Pair) || PatternParser.isOperation(syntax)) {
      Pattern pattern = patterns.pattern(syntax, depth);
      Symbol name = pattern instanceof Pattern.Named named ? named.name() : null;
      if (name != null) {
        names.add(name);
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
    BindingForm.Names sees = takeReferences(rest);
    Syntax next = rest.peekFirst();
    boolean chained = next != null && next.isKeyword("...bind");
    Syntax ellipsis =
        (chained || (next != null && PatternParser.isEllipsis(next))) ? rest.removeFirst() : null;
    BindingForm.Shape shape = shape(element, ellipsis == null ? depth : depth + 1);
    BindingForm.Chain chain = (ellipsis != null && chained) ? chain(operand(ellipsis, rest)) : null;
    Pattern length = (ellipsis == null || chained) ? null : patterns.length(ellipsis, depth);
    sees = sees == null ? takeReferences(rest) : sees;
    return new BindingForm.Part(
        sees == null ? shape : new BindingForm.Scoped(shape, sees),
        ellipsis != null,
        length,
        chain);
  }

  private BindingForm.@Nullable Names takeReferences(Deque<Syntax> rest) {
    return (rest.isEmpty() || !rest.getFirst().isKeyword("refers-to"))
        ? null
        : names(operand(rest.removeFirst(), rest));
  }

  static Syntax operand(Syntax keyword, Deque<Syntax> rest) {
    if (rest.isEmpty()) {
      throw error(keyword, "expected something after " + keyword.datum());
    }
    return rest.removeFirst();
  }

  private BindingForm.Chain chain(Syntax syntax) {
    if (Lists.length(syntax.datum()) != 3) {
      throw error(syntax, "#:...bind expects (name names-for-the-rest exported-names)");
    }
    List<Syntax> parts = syntax.items();
    names.add(parts.get(0).symbol());
    return new BindingForm.Chain(parts.get(0).symbol(), names(parts.get(1)), names(parts.get(2)));
  }

  private BindingForm.Names names(Syntax beta) {
    if (beta.isNamed("nothing")) {
      return BindingForm.NOTHING;
    }
    if (beta.isIdentifier()) {
      references.add(beta);
      return new BindingForm.From(beta.symbol());
    }
    if (!beta.startsWith("shadow")) {
      throw error(beta, "expected a name, nothing or (shadow name ...)");
    }
    List<BindingForm.Names> parts = new ArrayList<>();
    for (Syntax part : Shapes.from(beta.items(), 1)) {
      if (part.isNamed("...") && !parts.isEmpty()) {
        parts.add(new BindingForm.Each(parts.remove(parts.size() - 1)));
      } else {
        parts.add(names(part));
      }
    }
    return new BindingForm.Shadow(parts);
  }

  private static ModelError error(Syntax at, String message) {
    return at.error("#:binding-forms: " + message);
  }
}
