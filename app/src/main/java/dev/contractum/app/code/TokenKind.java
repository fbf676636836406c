package dev.contractum.app.code;

/** The lexical classes that the editors tell apart. */
public enum TokenKind {
  OPEN,
  CLOSE,
  /** A prefix that belongs to the next datum, such as a quote or an unquote. */
  PREFIX,
  SYMBOL,
  /** A {@code #:keyword} or a {@code #lang} line. */
  KEYWORD,
  /** A number, a boolean or a character. */
  CONSTANT,
  STRING,
  COMMENT,
  /** {@code #;}, which comments out the next datum. */
  DATUM_COMMENT
}
