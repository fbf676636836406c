package dev.contractum.model.check.generate;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to make the terms of one pattern. The free choices are set apart from the pattern's shape: a
 * name that occurs twice is one choice, and ellipses that must be equally long are one group. So
 * any choices at all give a term in which those constraints hold.
 */
final class Plan {
  /** One choice. */
  sealed interface Member {}

  /** The choice of a term. */
  static final class Leaf implements Member {
    Sort sort;

    /** The {@code _!_} name under which all terms differ. */
    final @Nullable Symbol distinct;

    Leaf(Sort sort, @Nullable Symbol distinct) {
      this.sort = sort;
      this.distinct = distinct;
    }
  }

  /** The choice of a list of rows. A row is an array with a value for each member. */
  static final class Group implements Member {
    final List<Member> members = new ArrayList<>();

    /** The {@code ..._!_} names under which all lengths differ. */
    final List<Symbol> distinct = new ArrayList<>();

    /** The height of the tallest sort that a row needs. */
    int height() {
      int height = 0;
      for (Member member : members) {
        height = member instanceof Leaf leaf ? Math.max(height, leaf.sort.height) : height;
      }
      return height;
    }

    List<Sort> sorts() {
      List<Sort> sorts = new ArrayList<>();
      for (Member member : members) {
        sorts.addAll(member instanceof Leaf leaf ? List.of(leaf.sort) : ((Group) member).sorts());
      }
      return sorts;
    }
  }

  /** Makes a part of the term from a row. */
  sealed interface Part {
    Object build(Object[] row);
  }

  record Fixed(Object value) implements Part {
    @Override
    public Object build(Object[] row) {
      return value;
    }
  }

  record Chosen(int member) implements Part {
    @Override
    public Object build(Object[] row) {
      return row[member];
    }
  }

  record Cons(Part first, Part rest) implements Part {
    @Override
    public Object build(Object[] row) {
      return new Pair(first.build(row), rest.build(row));
    }
  }

  /** An element for each row of a group, and then the rest of the list. */
  record Repeat(int member, Part element, Part rest) implements Part {
    @Override
    public Object build(Object[] row) {
      List<Object> elements = new ArrayList<>();
      for (Object rows = row[member]; rows instanceof Pair cell; rows = cell.cdr) {
        elements.add(element.build((Object[]) cell.car));
      }
      return Lists.from(elements, rest.build(row));
    }
  }

  record Replace(Part whole, Part inHole) implements Part {
    @Override
    public Object build(Object[] row) {
      return Terms.replaceAll(whole.build(row), Constant.HOLE, inHole.build(row));
    }
  }

  final Pattern pattern;
  final Group root;
  final Part shape;

  /** Set if the choices may give a term that does not match: it tells the ones that do. */
  final @Nullable Sort test;

  Plan(Pattern pattern, Group root, Part shape, @Nullable Sort test) {
    this.pattern = pattern;
    this.root = root;
    this.shape = shape;
    this.test = test;
  }

  /** The sort whose terms these are, if the pattern adds nothing around them. */
  @Nullable Sort onlySort() {
    return shape instanceof Chosen ? ((Leaf) root.members.get(0)).sort : null;
  }

  /** Whether the term is a variable by itself. */
  boolean isReference() {
    Sort only = onlySort();
    return only != null && only.isVariable;
  }

  /** A production that only names another sort adds no height, so that leaves stay varied. */
  int height() {
    boolean flat = shape instanceof Chosen || shape instanceof Fixed;
    return Math.min(Sort.NO_FINITE_TERM, root.height() + (flat ? 0 : 1));
  }
}
