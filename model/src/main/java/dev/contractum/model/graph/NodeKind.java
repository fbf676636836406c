package dev.contractum.model.graph;

import java.util.Locale;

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

  /** The name in output and in JSON, such as {@code normal-form}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isNormalForm() {
    return this == VALUE || this == STUCK || this == NORMAL_FORM;
  }
}
