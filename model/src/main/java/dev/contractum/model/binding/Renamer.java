package dev.contractum.model.binding;

import dev.contractum.model.binding.Form.Node;
import dev.contractum.model.binding.Instance.Occurrence;
import dev.contractum.model.binding.Instance.Row;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a term that renames binders and replaces free names. Opening a form, substitution
 * and the canonical form differ only in the names that they supply. What does not change is shared.
 */
abstract class Renamer {
  private final Bindings bindings;

  Renamer(Bindings bindings) {
    this.bindings = bindings;
  }

  /** The new name of a binder; outermost ones are those of the form that the pass started at. */
  abstract Symbol rename(Symbol binder, boolean outermost);

  /** Whether the term is known to come out as it is. */
  boolean leavesAlone(Pair term, Renaming renaming) {
    return false;
  }

  /** What a symbol that is no binder becomes. */
  Object use(Symbol symbol, Renaming renaming) {
    return renaming.apply(symbol);
  }

  final Object visit(Object term, Renaming renaming) {
    if (term instanceof Symbol symbol) {
      return use(symbol, renaming);
    }
    if (!(term instanceof Pair pair) || leavesAlone(pair, renaming)) {
      return term;
    }
    Form form = bindings.formOf(pair);
    return form == null
        ? visitElements(pair, renaming)
        : visitForm(new Instance(form, pair), pair, renaming, false);
  }

  private Object visitElements(Object list, Renaming renaming) {
    if (!(list instanceof Pair cell)) {
      return visit(list, renaming);
    }
    return cons(visit(cell.car, renaming), visitElements(cell.cdr, renaming), cell);
  }

  private static Pair cons(Object car, Object cdr, Pair old) {
    return car == old.car && cdr == old.cdr ? old : new Pair(car, cdr);
  }

  /** A name that the form exports is bound by the form around it, or else it is free. */
  final Object visitForm(Instance instance, Object term, Renaming renaming, boolean outermost) {
    for (Occurrence leaf = instance.first; leaf != null; leaf = leaf.next) {
      if (!leaf.name.exported) {
        bind(leaf, outermost);
      }
    }
    return rebuild(instance.form.root, term, instance.top, renaming);
  }

  private void bind(Occurrence binder, boolean outermost) {
    if (binder.term instanceof Symbol symbol) {
      binder.renamed = rename(symbol, outermost);
      return;
    }
    Form form = binder.term instanceof Pair pair ? bindings.formOf(pair) : null;
    if (form != null) {
      binder.inner = new Instance(form, binder.term);
      for (Occurrence leaf = binder.inner.first; leaf != null; leaf = leaf.next) {
        if (leaf.name.exported) {
          bind(leaf, outermost);
        }
      }
    }
  }

  private Object rebuild(Node node, Object term, Row row, Renaming outer) {
    if (node.literal) {
      return term;
    }
    Renaming renaming = node.sees == null ? outer : Instance.extend(outer, node.sees, row);
    if (node.children != null) {
      return rebuildFrom(node.children, 0, term, row, renaming);
    }
    Occurrence leaf = node.name == null ? null : row.leaves[node.name.number];
    if (leaf != null && leaf.renamed != null) {
      return leaf.renamed;
    }
    return leaf != null && leaf.inner != null
        ? visitForm(leaf.inner, term, renaming, false)
        : visit(term, renaming);
  }

  private Object rebuildFrom(Node[] nodes, int index, Object list, Row row, Renaming renaming) {
    if (index == nodes.length) {
      return list;
    }
    Node node = nodes[index];
    if (node.ellipsis >= 0) {
      return new Repetitions(nodes, index, row, renaming)
          .rebuildFrom(row.firsts[node.ellipsis], list, renaming);
    }
    Pair cell = (Pair) list;
    Object element = rebuild(node, cell.car, row, renaming);
    return cons(element, rebuildFrom(nodes, index + 1, cell.cdr, row, renaming), cell);
  }

  /** The repetitions of one node, and the nodes after it, which see nothing of its chain. */
  private final class Repetitions {
    private final Node[] nodes;
    private final int index;
    private final Row row;
    private final Renaming around;

    Repetitions(Node[] nodes, int index, Row row, Renaming around) {
      this.nodes = nodes;
      this.index = index;
      this.row = row;
      this.around = around;
    }

    Object rebuildFrom(@Nullable Row repetition, Object list, Renaming renaming) {
      if (repetition == null) {
        return Renamer.this.rebuildFrom(nodes, index + 1, list, row, around);
      }
      Node node = nodes[index];
      Pair cell = (Pair) list;
      Object element = rebuild(node, cell.car, repetition, renaming);
      Renaming later =
          node.seenByRest == null
              ? renaming
              : Instance.extend(renaming, node.seenByRest, repetition);
      return cons(element, rebuildFrom(repetition.following, cell.cdr, later), cell);
    }
  }
}
