package dev.contractum.model.relation;

import dev.contractum.model.datum.Constant;

/** Takes the successes of clauses, and tells their premises what is wanted of them. */
abstract class Sink {
  /** Ends the search at the first success. */
  static Sink first() {
    return new Sink() {
      @Override
      boolean accept(Clause.Compiled clause, Object[] frame) {
        return true;
      }
    };
  }

  int successes;

  /** Returns true to end the search. */
  abstract boolean accept(Clause.Compiled clause, Object[] frame);

  /** Whether judgments must give every derivation, and not only every output. */
  boolean wantsProofs() {
    return false;
  }

  /** The term that fresh names must not occur in. */
  Object wholeTerm() {
    return Constant.EMPTY;
  }
}
