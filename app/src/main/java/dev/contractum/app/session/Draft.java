package dev.contractum.app.session;

/**
 * What the user has chosen to explore in one file, in a form that outlives a reload.
 *
 * @param relation a relation's name; empty if none has been chosen
 * @param example the index of the model's example whose options apply, or -1
 * @param verbatim whether the term is that example's own, and so follows it when it is edited
 */
public record Draft(String term, String relation, int example, boolean verbatim) {
  /** Nothing chosen yet: the model's first example will do. */
  public static final Draft FIRST_EXAMPLE = new Draft("", "", 0, true);
}
