package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.expand.Mark;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiled template: the operand of {@code syntax}, or the right side of a syntax rule. */
final class SyntaxTemplate {
  /** Where the values of a template come from. */
  interface Inputs {
    /** The index and depth of a pattern variable, or null for any other identifier. */
    @Nullable Use variable(Syntax identifier);

    /** The index of an unquoted expression's value, or -1 if the template is not a quasi one. */
    int escape(Syntax expression);
  }

  /** A value by its index, in so many levels of list. */
  record Use(int index, int depth) {}

  /** Adds the syntax that a piece of the template stands for; false if an attribute is absent. */
  private interface Piece {
    boolean emit(Object[] values, Object step, List<Syntax> out);
  }

  private final Syntax template;
  private final Scope scope;
  private final Scope home;
  private final Inputs inputs;
  private final List<Use> used = new ArrayList<>();
  private final Piece root;

  SyntaxTemplate(Syntax template, Scope scope, Inputs inputs) {
    this.template = template;
    this.scope = scope;
    this.home = scope.templateHome();
    this.inputs = inputs;
    this.root = compile(template, 0, false);
  }

  Syntax instantiate(Object[] values) {
    List<Syntax> out = new ArrayList<>(1);
    if (!root.emit(values, scope.expander().step(), out) || out.size() != 1) {
      throw template.error("syntax: an attribute in the template has no value");
    }
    return out.get(0);
  }

  private Syntax inserted(Object datum, Syntax original, Object step) {
    return Syntax.wrap(datum, original.span(), new Mark(step, home, Mark.of(original)));
  }

  private Piece compile(Syntax part, int depth, boolean escaped) {
    Use use = part.isIdentifier() ? inputs.variable(part) : null;
    if (use != null) {
      if (use.depth() > depth) {
        throw part.error(
            "syntax: missing ellipsis with pattern variable " + part.symbol() + " in template");
      }
      used.add(use);
      return (values, step, out) ->
          !Boolean.FALSE.equals(values[use.index()])
              && out.add(inserted(values[use.index()], part, step));
    }
    if (part.datum() instanceof Vec vector) {
      Piece items = elements(part.derive(Lists.of(vector.items)).items(), depth, escaped);
      return (values, step, out) -> {
        List<Syntax> built = new ArrayList<>();
        return items.emit(values, step, built)
            && out.add(inserted(new Vec(built.toArray()), part, step));
      };
    }
    if (!(part.datum() instanceof Pair)) {
      if (!escaped && part.isNamed("...")) {
        throw part.error("syntax: misplaced ellipsis in template");
      }
      return (values, step, out) -> out.add(inserted(part.datum(), part, step));
    }
    if (!escaped && part.startsWith("~@") && !part.isList()) {
      Piece whole = list(part, depth, false);
      return (values, step, out) -> {
        List<Syntax> built = new ArrayList<>();
        return whole.emit(values, step, built)
            && splice(part.derive(((Pair) built.get(0).datum()).cdr), out);
      };
    }
    Piece special = part.isList() ? special(part, part.items(), depth, escaped) : null;
    return special != null ? special : list(part, depth, escaped);
  }

  private Piece list(Syntax part, int depth, boolean escaped) {
    List<Syntax> items = part.leadingItems();
    Syntax dotted = part.dottedTail();
    if (dotted == null && items.size() > 2 && items.get(items.size() - 2).isNamed("unsyntax")) {
      dotted = part.derive(Lists.from(Shapes.from(items, items.size() - 2)));
      items = items.subList(0, items.size() - 2);
    }
    Piece elements = elements(items, depth, escaped);
    Piece tail = dotted == null ? null : compile(dotted, depth, escaped);
    return (values, step, out) -> {
      List<Syntax> built = new ArrayList<>();
      if (!elements.emit(values, step, built)
          || (tail != null && !tail.emit(values, step, built))) {
        return false;
      }
      Object end = tail == null ? Constant.EMPTY : built.remove(built.size() - 1).asTail();
      return out.add(inserted(Lists.from(built, end), part, step));
    };
  }

  private @Nullable Piece special(Syntax part, List<Syntax> items, int depth, boolean escaped) {
    String head = Shapes.nameOf(part);
    if (items.size() == 2 && (head.equals("unsyntax") || head.equals("unsyntax-splicing"))) {
      int index = inputs.escape(items.get(1));
      if (index >= 0) {
        return head.equals("unsyntax")
            ? (values, step, out) -> out.add(inserted(values[index], part, step))
            : (values, step, out) -> splice(inserted(values[index], part, step), out);
      }
    }
    if (escaped) {
      return null;
    }
    if (head.equals("...") && items.size() == 2) {
      return compile(items.get(1), depth, true);
    }
    if (head.equals("~@")) {
      return elements(Shapes.from(items, 1), depth, false);
    }
    if (head.equals("~?") && items.size() >= 2) {
      Piece preferred = compile(items.get(1), depth, false);
      Piece otherwise = elements(Shapes.from(items, 2), depth, false);
      return (values, step, out) -> {
        List<Syntax> built = new ArrayList<>();
        if (!preferred.emit(values, step, built)) {
          return otherwise.emit(values, step, out);
        }
        out.addAll(built);
        return true;
      };
    }
    return null;
  }

  private static boolean splice(Syntax list, List<Syntax> out) {
    out.addAll(list.items());
    return true;
  }

  private Piece elements(List<Syntax> items, int depth, boolean escaped) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < items.size(); ) {
      Syntax item = items.get(i++);
      int ellipses = 0;
      for (; !escaped && i < items.size() && items.get(i).isNamed("..."); i++) {
        ellipses++;
      }
      int start = used.size();
      Piece piece = compile(item, depth + ellipses, escaped);
      for (int level = 0; level < ellipses; level++) {
        piece = repeated(piece, item, start);
      }
      pieces.add(piece);
    }
    return (values, step, out) -> {
      for (Piece piece : pieces) {
        if (!piece.emit(values, step, out)) {
          return false;
        }
      }
      return true;
    };
  }

  /**
   * An ellipsis takes one level from each use under it that has one left, so a variable's levels go
   * to its innermost ellipses.
   */
  private Piece repeated(Piece piece, Syntax item, int start) {
    Set<Integer> walked = new LinkedHashSet<>();
    for (int i = start; i < used.size(); i++) {
      Use use = used.get(i);
      if (use.depth() > 0) {
        walked.add(use.index());
        used.set(i, new Use(use.index(), use.depth() - 1));
      }
    }
    if (walked.isEmpty()) {
      throw item.error("syntax: no pattern variables before ellipsis in template");
    }
    return (values, step, out) -> {
      Object[] round = values.clone();
      Object[] rests = values.clone();
      int length = Lists.length(values[walked.iterator().next()]);
      for (int index : walked) {
        if (Boolean.FALSE.equals(values[index])) {
          return false;
        }
        if (Lists.length(values[index]) != length) {
          throw ModelError.syntax(null, "syntax: incompatible ellipsis match counts for template");
        }
      }
      for (int count = 0; count < length; count++) {
        for (int index : walked) {
          round[index] = ((Pair) rests[index]).car;
          rests[index] = ((Pair) rests[index]).cdr;
        }
        if (!piece.emit(round, step, out)) {
          return false;
        }
      }
      return true;
    };
  }
}
