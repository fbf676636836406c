package dev.contractum.model.graph;

/** What is known of a state. */
public enum NodeKind {
  /** Not all of its steps have been taken yet. */
  UNEXPANDED,
  /** It has steps, and all of them are in the graph. */
  REDUCIBLE,
  VALUE,
  STUCK,
  /** It has no step, and there is no telling whether it is a value. */
  NORMAL_FORM,
  /** Looking for its steps raised an error. */
  FAILED;

  public boolean isNormalForm() {
    return this == VALUE || this == STUCK || this == NORMAL_FORM;
  }
}
