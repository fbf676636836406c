package dev.contractum.model.stream;

/** The kinds of node in a network. A composer's name is the word that the display prints. */
public enum Kind {
  EMPTY(""),
  NORMAL(""),
  DELAY(""),
  RELAY(""),
  CONCAT("++"),
  JOINT("+"),
  TRANSDUCE(""),
  PRODUCT("*"),
  KLEENE(""),
  FILTER(""),
  DISTINCT("");

  private final String operator;

  Kind(String operator) {
    this.operator = operator;
  }

  /** The sign between the two inputs; empty for a kind with fewer than two. */
  public String operator() {
    return operator;
  }
}
