package dev.contractum.model.binding;

import dev.contractum.model.binding.Form.Beta;
import dev.contractum.model.binding.Form.Name;
import dev.contractum.model.binding.Form.Node;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term taken apart by its binding form. */
final class Instance {
  /** A named leaf of the term. As a binder it has a new name, or is a form that exports some. */
  static final class Occurrence {
    final Name name;
    final Object term;
    @Nullable Symbol renamed;
    @Nullable Instance inner;
    @Nullable Occurrence next;

    Occurrence(Name name, Object term) {
      this.name = name;
      this.term = term;
    }
  }

  /** The whole form, or one repetition of an ellipsis in it. */
  static final class Row {
    final @Nullable Row parent;
    final int ellipsis;
    final int depth;
    final @Nullable Occurrence[] leaves;

    /** For each ellipsis directly in this row, its first repetition. */
    final @Nullable Row[] firsts;

    @Nullable Row following;

    Row(Form form, @Nullable Row parent, int ellipsis) {
      this.parent = parent;
      this.ellipsis = ellipsis;
      depth = parent == null ? 0 : parent.depth + 1;
      leaves = new Occurrence[form.nameCount()];
      firsts = form.ellipsisCount == 0 ? NO_ROWS : new Row[form.ellipsisCount];
    }
  }

  private static final Row[] NO_ROWS = {};

  final Form form;
  final Row top;

  /** The named leaves, linked from left to right. */
  @Nullable Occurrence first;

  private @Nullable Occurrence last;

  Instance(Form form, Object term) {
    this.form = form;
    top = new Row(form, null, -1);
    split(form.root, term, top);
  }

  private void split(Node node, Object term, Row row) {
    if (node.children == null) {
      if (node.name != null && (node.name.imported || node.name.exported)) {
        Occurrence occurrence = new Occurrence(node.name, term);
        row.leaves[node.name.number] = occurrence;
        if (last == null) {
          first = occurrence;
        } else {
          last.next = occurrence;
        }
        last = occurrence;
      }
      return;
    }
    Object rest = term;
    for (Node child : node.children) {
      if (child.ellipsis < 0) {
        split(child, ((Pair) rest).car, row);
        rest = ((Pair) rest).cdr;
      } else {
        rest = splitRepeated(child, rest, row);
      }
    }
  }

  private Object splitRepeated(Node node, Object list, Row row) {
    Object rest = list;
    Row previous = null;
    while (Lists.length(rest) > node.singlesAfter && (node.rest == null || !node.rest.test(rest))) {
      Row repetition = new Row(form, row, node.ellipsis);
      if (previous == null) {
        row.firsts[node.ellipsis] = repetition;
      } else {
        previous.following = repetition;
      }
      previous = repetition;
      split(node, ((Pair) rest).car, repetition);
      rest = ((Pair) rest).cdr;
    }
    return rest;
  }

  /** The renaming, with the binders that the beta names, as seen from a row, in front of it. */
  static Renaming extend(Renaming outer, Beta beta, Row row) {
    if (beta.name() != null) {
      return extend(outer, beta.name(), row);
    }
    Name driver = beta.repeated() ? driver(beta, row) : null;
    if (driver != null) {
      Row anchor = anchor(driver, row);
      return extendEach(outer, beta.parts().get(0), anchor.firsts[driver.ellipses[anchor.depth]]);
    }
    Renaming renaming = outer;
    for (int i = beta.parts().size() - 1; i >= 0; i--) {
      renaming = extend(renaming, beta.parts().get(i), row);
    }
    return renaming;
  }

  private static Renaming extendEach(Renaming outer, Beta beta, @Nullable Row row) {
    return row == null ? outer : extend(extendEach(outer, beta, row.following), beta, row);
  }

  private static Renaming extend(Renaming outer, Name name, Row row) {
    Row anchor = anchor(name, row);
    if (anchor.depth < name.ellipses.length) {
      Beta each = new Beta(name, List.of(), false);
      return extendEach(outer, each, anchor.firsts[name.ellipses[anchor.depth]]);
    }
    if (name.chain != null && name.chain.chainExports != null) {
      Row start = anchor.firsts[name.chain.ellipsis];
      for (Row within = row; within != null; within = within.parent) {
        start = within.ellipsis == name.chain.ellipsis ? within.following : start;
      }
      return start == null ? outer : extend(outer, name.chain.chainExports, start);
    }
    Occurrence leaf = anchor.leaves[name.number];
    if (leaf != null && leaf.renamed != null) {
      return outer.with((Symbol) leaf.term, leaf.renamed);
    }
    return leaf == null || leaf.inner == null
        ? outer
        : extend(outer, leaf.inner.form.exports, leaf.inner.top);
  }

  /** The innermost row around this one that the name lies in too. */
  private static Row anchor(Name name, Row row) {
    Row at = row;
    while (at.parent != null
        && (at.depth > name.ellipses.length || name.ellipses[at.depth - 1] != at.ellipsis)) {
      at = at.parent;
    }
    return at;
  }

  /** A name in the beta that lies under more ellipses than the row has entered. */
  private static @Nullable Name driver(Beta beta, Row row) {
    Name name = beta.name();
    if (name != null) {
      return anchor(name, row).depth < name.ellipses.length ? name : null;
    }
    for (Beta part : beta.parts()) {
      Name found = driver(part, row);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
