package dev.contractum.model.relation;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.pattern.Context;
import java.util.ArrayList;
import java.util.List;

/** One result of a step. While a relation is at work on it, its term grows outwards. */
public final class Reduct {
  final Clause clause;

  /** The rule's place in the relation, by which results are ordered. */
  final int rank;

  private final String name;
  Object term;

  /** The contexts around the redex, outermost first: a list that may end in the last one. */
  private Object contexts = Constant.EMPTY;

  Reduct(Clause clause, int rank, String name, Object term) {
    this.clause = clause;
    this.rank = rank;
    this.name = name;
    this.term = term;
  }

  void addOuterContext(Object context) {
    contexts = contexts == Constant.EMPTY ? context : new Pair(context, contexts);
  }

  List<Context> contexts() {
    List<Context> all = new ArrayList<>();
    Object rest = contexts;
    for (; rest instanceof Pair cell; rest = cell.cdr) {
      all.add((Context) cell.car);
    }
    if (rest instanceof Context innermost) {
      all.add(innermost);
    }
    return all;
  }

  /** The rule's name, or its computed name; empty if it has neither. */
  public String name() {
    return name;
  }

  public Object term() {
    return term;
  }
}
