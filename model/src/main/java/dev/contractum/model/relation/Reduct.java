package dev.contractum.model.relation;

import dev.contractum.model.datum.Constant;

/** One result of a step. While a relation is at work on it, its term grows outwards. */
public final class Reduct {
  final Clause clause;

  /** The rule's place in the relation, by which results are ordered. */
  final int rank;

  private final String name;
  Object term;

  /** The contexts around the redex, outermost first. */
  Object contexts = Constant.EMPTY;

  Reduct(Clause clause, int rank, String name, Object term) {
    this.clause = clause;
    this.rank = rank;
    this.name = name;
    this.term = term;
  }

  /** The rule's name, or its computed name; empty if it has neither. */
  public String name() {
    return name;
  }

  public Object term() {
    return term;
  }
}
